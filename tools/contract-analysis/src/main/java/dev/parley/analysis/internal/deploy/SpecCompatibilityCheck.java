package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.protocol.Contract;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.protocol.Protocols;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.validation.Violation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Checks whether a provider's new contracts break what a consumer uses. Replay checks only one response, while a
 * contract describes every possible one. A violation that also existed under the live contract is not a new break, and
 * is left to replay.
 */
final class SpecCompatibilityCheck {
    /** What a finding means for the consumer. */
    private enum Impact {
        BREAKS,
        MAY_BREAK,
        /** A response changes, and the fixture does not say which of its fields the consumer reads. */
        UNKNOWN_READS;

        static Impact of(Change change) {
            if (!DetectedChange.possiblyAffectedBy(change).isEmpty()) {
                return UNKNOWN_READS;
            }
            return change.level() == Change.Level.BREAKING ? BREAKS : MAY_BREAK;
        }
    }

    private final PublishedVersion provider;
    private final List<PublishedVersion> live;
    private final Predicate<Change> isAccepted;
    private final DeployContractComparison comparison;
    private final BiFunction<PublishedVersion, Protocol, Contract> contracts;

    SpecCompatibilityCheck(
            PublishedVersion provider,
            List<PublishedVersion> live,
            Store store,
            ProjectContext project,
            Predicate<Change> isAccepted) {
        this.provider = provider;
        this.live = live;
        this.isAccepted = isAccepted;
        this.comparison = new DeployContractComparison(store, project.today());
        Map<List<String>, Contract> loaded = new HashMap<>();
        this.contracts = (version, protocol) -> loaded.computeIfAbsent(
                List.of(version.version(), protocol.name()),
                key -> new PublishedSpecRepository(store).load(version, protocol, project));
    }

    /** Fixtures of an unknown protocol are skipped, because the pair is already blocked for them. */
    List<DeployBlocker> blockers(VersionPair pair) {
        List<DeployBlocker> blockers = new ArrayList<>();
        pair.fixtures().stream()
                .collect(Collectors.groupingBy(StoredFixture::protocol, TreeMap::new, Collectors.toList()))
                .forEach((name, fixtures) -> Protocols.find(name)
                        .ifPresent(protocol -> blockers.addAll(blockers(pair.consumer(), protocol, fixtures))));
        return blockers;
    }

    private List<DeployBlocker> blockers(PublishedVersion consumer, Protocol protocol, List<StoredFixture> fixtures) {
        String hash = provider.contracts().get(protocol.name());
        if (hash == null) {
            String which = provider.contracts().isEmpty() ? "" : " for " + protocol.name();
            String message = provider + " was published without a spec" + which
                    + ", so nothing shows that it keeps what its consumers use.";
            String next = "Publish a new version with its spec, and verify it.";
            return List.of(new DeployBlocker(ReasonCode.NO_SPEC, message, List.of(), next));
        }
        boolean isLiveAlready = !live.isEmpty()
                && live.stream().allMatch(old -> hash.equals(old.contracts().get(protocol.name())));
        return isLiveAlready
                ? List.of()
                : findings(protocol, fixtures).entrySet().stream()
                        .map(found -> blocker(found.getKey(), List.copyOf(found.getValue()), consumer))
                        .toList();
    }

    /** First checks each fixture against the new contract, then finds the changes that affect those that pass. */
    private Map<Impact, Set<String>> findings(Protocol protocol, List<StoredFixture> fixtures) {
        Contract next = contracts.apply(provider, protocol);
        List<Contract> baselines = live.stream()
                .filter(old -> old.contracts().containsKey(protocol.name()))
                .map(old -> contracts.apply(old, protocol))
                .toList();
        Map<Impact, Set<String>> findings = new EnumMap<>(Impact.class);
        BiConsumer<Impact, String> add = (impact, line) ->
                findings.computeIfAbsent(impact, first -> new LinkedHashSet<>()).add(line);
        List<StoredFixture> passing = new ArrayList<>();
        for (StoredFixture fixture : fixtures) {
            List<? extends Violation> violations = newViolations(fixture, next, baselines);
            for (Violation violation : violations) {
                String problem = violation.place() + ": " + RuleViolation.message(violation);
                add.accept(Impact.BREAKS, fixture.id() + "  " + fixture + "  " + problem);
            }
            if (violations.isEmpty()) {
                passing.add(fixture);
            }
        }
        for (Contract old : baselines) {
            changesAffecting(passing, old, next)
                    .forEach(change -> add.accept(Impact.of(change), DeployBlocker.detail(change)));
        }
        return findings;
    }

    private static List<? extends Violation> newViolations(
            StoredFixture fixture, Contract next, List<Contract> baselines) {
        Predicate<Violation> isOld = violation ->
                baselines.stream().allMatch(old -> old.check(fixture).contains(violation));
        return next.check(fixture).stream()
                .filter(violation -> baselines.isEmpty() || !isOld.test(violation))
                .toList();
    }

    /** Ignores fixtures that were recorded against the new contract, because a change cannot break them. */
    private List<Change> changesAffecting(List<StoredFixture> fixtures, Contract old, Contract next) {
        boolean isBumped = !next.version().equals(old.version());
        List<StoredFixture> older = fixtures.stream()
                .filter(fixture -> !(isBumped && fixture.providerVersion().equals(next.version())))
                .filter(fixture -> next.check(fixture).containsAll(old.check(fixture)))
                .toList();
        List<Change> changes = older.isEmpty() ? List.of() : next.diff(old, older, comparison);
        return changes.stream().filter(isAccepted.negate()).toList();
    }

    private DeployBlocker blocker(Impact impact, List<String> details, PublishedVersion consumer) {
        String problem = switch (impact) {
            case BREAKS -> "breaks what " + consumer + " uses.";
            case MAY_BREAK -> "may break what " + consumer + " uses.";
            case UNKNOWN_READS ->
                "changes a response that " + consumer
                        + " gets, and its fixture does not declare which fields it reads.";
        };
        String service = consumer.service();
        String accept = "is harmless, list it, as `parley diff` names it, in the option \"accepted\".";
        String next = switch (impact) {
            case BREAKS -> "Keep that in the spec, or first deploy a version of " + service + " that does not use it.";
            case MAY_BREAK -> "Review the change with the owners of " + service + ". If it " + accept;
            case UNKNOWN_READS ->
                "Declare what " + service + " reads (with reads(...), the probe, or `expects` in the fixture's file),"
                        + " then publish and deploy that version. Or, if the change " + accept;
        };
        ReasonCode reason = impact == Impact.BREAKS ? ReasonCode.SPEC_BREAKS : ReasonCode.SPEC_MAY_BREAK;
        return new DeployBlocker(reason, "The spec of " + provider + " " + problem, details, next);
    }
}
