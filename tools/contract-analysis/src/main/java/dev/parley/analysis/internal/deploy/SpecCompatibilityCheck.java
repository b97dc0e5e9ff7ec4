package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.inspection.FixtureSpecViolations;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Checks whether a provider's new spec breaks what a consumer uses. Replay checks only one response, while the spec
 * describes every possible response. A violation that also existed under the live spec is not a new break, and is left
 * to replay.
 */
final class SpecCompatibilityCheck {
    /** A spec that is live now, and its diff to the new spec. */
    private record Baseline(OpenApiValidator validator, Lazy<Diff> diff) {}

    private final PublishedVersion provider;
    private final Store store;
    private final boolean isLiveAlready;
    private final Predicate<Change> isAccepted;
    private final Lazy<OpenApiValidator> validator;
    private final Lazy<List<Baseline>> baselines;

    SpecCompatibilityCheck(
            PublishedVersion provider,
            List<PublishedVersion> live,
            Store store,
            ProjectContext project,
            Predicate<Change> isAccepted) {
        Function<PublishedVersion, OpenApiSpec> specs = new PublishedSpecRepository(store)::load;
        this.provider = provider;
        this.store = store;
        this.isAccepted = isAccepted;
        this.isLiveAlready = !live.isEmpty()
                && live.stream().allMatch(version -> version.spec().equals(provider.spec()));
        Lazy<OpenApiValidator> next = new Lazy<>(() -> OpenApiValidator.of(specs.apply(provider), project));
        this.validator = next;
        this.baselines = new Lazy<>(() -> live.stream()
                .filter(version -> version.spec().isPresent())
                .map(specs)
                .map(old -> new Baseline(
                        OpenApiValidator.of(old, project),
                        new Lazy<>(() -> Diff.between(old, next.get().spec(), project.today()))))
                .toList());
    }

    List<DeployBlocker> blockers(VersionPair pair) {
        PublishedVersion consumer = pair.consumer();
        if (provider.spec().isEmpty()) {
            return List.of(new DeployBlocker(
                    ReasonCode.NO_SPEC,
                    provider + " was published without a spec, so nothing shows that it keeps what its consumers use.",
                    List.of(),
                    "Publish a new version with its spec, and verify it."));
        }
        if (isLiveAlready) {
            return List.of();
        }
        Set<String> breaks = new LinkedHashSet<>();
        Set<String> risks = new LinkedHashSet<>();
        Set<String> unknownImpact = new LinkedHashSet<>();
        List<StoredFixture> validFixtures = new ArrayList<>();
        for (StoredFixture fixture : pair.fixtures()) {
            List<RuleViolation> violations = newViolations(fixture);
            violations.forEach(violation -> breaks.add(fixture.id() + "  " + fixture + "  " + violation.place() + ": "
                    + RuleViolation.message(violation)));
            if (violations.isEmpty()) {
                validFixtures.add(ProbedResponseFields.markIfNoFieldRequired(fixture, store));
            }
        }
        for (Baseline baseline : baselines.get()) {
            changesAffecting(validFixtures, baseline)
                    .forEach(change -> (!DetectedChange.possiblyAffectedBy(change)
                                            .isEmpty()
                                    ? unknownImpact
                                    : change.level() == Change.Level.BREAKING ? breaks : risks)
                            .add(change.operation().map(id -> id + " ").orElse("") + change.where() + ": "
                                    + change.message() + " [" + change.code() + "]"));
        }
        List<DeployBlocker> blockers = new ArrayList<>();
        if (!breaks.isEmpty()) {
            blockers.add(new DeployBlocker(
                    ReasonCode.SPEC_BREAKS,
                    "The spec of " + provider + " breaks what " + consumer + " uses.",
                    List.copyOf(breaks),
                    "Keep that in the spec, or first deploy a version of " + consumer.service()
                            + " that does not use it."));
        }
        if (!risks.isEmpty()) {
            blockers.add(new DeployBlocker(
                    ReasonCode.SPEC_MAY_BREAK,
                    "The spec of " + provider + " may break what " + consumer + " uses.",
                    List.copyOf(risks),
                    "Review the change with the owners of " + consumer.service()
                            + ". If it is harmless, list it in a file for the option \"accepted\"."));
        }
        if (!unknownImpact.isEmpty()) {
            blockers.add(new DeployBlocker(
                    ReasonCode.SPEC_MAY_BREAK,
                    "The spec of " + provider + " changes a response that " + consumer
                            + " gets, and its fixture does not declare which fields it reads.",
                    List.copyOf(unknownImpact),
                    "Declare what " + consumer.service()
                            + " reads (with reads(...), the probe, or `expects` in the fixture's file), then publish and deploy that version."
                            + " Or, if the change is harmless, list it in a file for the option \"accepted\"."));
        }
        return blockers;
    }

    private List<RuleViolation> newViolations(StoredFixture fixture) {
        return FixtureSpecViolations.of(fixture, validator.get()).breaking().stream()
                .filter(violation -> baselines.get().isEmpty()
                        || !baselines.get().stream().allMatch(old -> existedBefore(violation, fixture, old)))
                .toList();
    }

    private static boolean existedBefore(RuleViolation violation, StoredFixture fixture, Baseline old) {
        return FixtureSpecViolations.of(fixture, old.validator()).breaking().contains(violation);
    }

    /** Ignores fixtures that were recorded against the new spec, because a change cannot break them. */
    private List<Change> changesAffecting(List<StoredFixture> fixtures, Baseline old) {
        String newVersion = validator.get().spec().version();
        boolean isBumped = !newVersion.equals(old.validator().spec().version());
        List<StoredFixture> affectedFixtures = fixtures.stream()
                .filter(fixture -> !(isBumped && fixture.providerVersion().equals(newVersion)))
                .filter(fixture -> FixtureSpecViolations.of(fixture, validator.get())
                        .breaking()
                        .containsAll(FixtureSpecViolations.of(fixture, old.validator())
                                .breaking()))
                .toList();
        return affectedFixtures.isEmpty()
                ? List.of()
                : old.diff().get().withConsumers(Map.of("it", affectedFixtures)).changes().stream()
                        .filter(change -> !change.consumers().orElseThrow().isEmpty() && !isAccepted.test(change))
                        .toList();
    }
}
