package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.Finding;
import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.SpecFit;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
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
final class SpecReview {
    /** A spec that is live now, and its diff to the new spec. */
    private record Baseline(Checker checker, Lazy<Diff> diff) {}

    private final Published provider;
    private final Store store;
    private final boolean isLiveAlready;
    private final Predicate<Change> isAccepted;
    private final Lazy<Checker> checker;
    private final Lazy<List<Baseline>> baselines;

    SpecReview(
            Published provider,
            List<Published> live,
            Store store,
            ProjectContext settings,
            Predicate<Change> isAccepted) {
        Function<Published, OpenApi> specs = new SpecCopies(store)::of;
        this.provider = provider;
        this.store = store;
        this.isAccepted = isAccepted;
        this.isLiveAlready = !live.isEmpty()
                && live.stream().allMatch(version -> version.spec().equals(provider.spec()));
        Lazy<Checker> next = new Lazy<>(() -> Checker.of(specs.apply(provider), settings));
        this.checker = next;
        this.baselines = new Lazy<>(() -> live.stream()
                .filter(version -> version.spec().isPresent())
                .map(specs)
                .map(old -> new Baseline(
                        Checker.of(old, settings),
                        new Lazy<>(() -> Diff.between(old, next.get().spec()))))
                .toList());
    }

    List<Obstacle> obstacles(Meeting meeting) {
        Published consumer = meeting.consumer();
        if (provider.spec().isEmpty()) {
            return List.of(new Obstacle(
                    Lack.NO_SPEC,
                    provider + " was published without a spec, so nothing shows that it keeps what its consumers use.",
                    List.of(),
                    "Publish a new version with --spec, and verify it."));
        }
        if (isLiveAlready) {
            return List.of();
        }
        Set<String> breaks = new LinkedHashSet<>();
        Set<String> risks = new LinkedHashSet<>();
        Set<String> doubts = new LinkedHashSet<>();
        List<StoredFixture> fitting = new ArrayList<>();
        for (StoredFixture fixture : meeting.fixtures()) {
            List<Fault> faults = newFaults(fixture);
            faults.forEach(fault ->
                    breaks.add(fixture.id() + "  " + fixture + "  " + fault.place() + ": " + Fault.message(fault)));
            if (faults.isEmpty()) {
                fitting.add(ProbeRecord.noted(fixture, store));
            }
        }
        for (Baseline baseline : baselines.get()) {
            changesTo(fitting, baseline)
                    .forEach(change -> (!Finding.unsureOf(change).isEmpty()
                                    ? doubts
                                    : change.level() == Change.Level.BREAKING ? breaks : risks)
                            .add(change.operation().map(id -> id + " ").orElse("") + change.where() + ": "
                                    + change.message() + " [" + change.code() + "]"));
        }
        List<Obstacle> obstacles = new ArrayList<>();
        if (!breaks.isEmpty()) {
            obstacles.add(new Obstacle(
                    Lack.SPEC_BREAKS,
                    "The spec of " + provider + " breaks what " + consumer + " uses.",
                    List.copyOf(breaks),
                    "Keep that in the spec, or first deploy a version of " + consumer.service()
                            + " that does not use it."));
        }
        if (!risks.isEmpty()) {
            obstacles.add(new Obstacle(
                    Lack.SPEC_MAY_BREAK,
                    "The spec of " + provider + " may break what " + consumer + " uses.",
                    List.copyOf(risks),
                    "Review the change with the owners of " + consumer.service()
                            + ". If it is harmless, list it in a file for --accepted."));
        }
        if (!doubts.isEmpty()) {
            obstacles.add(new Obstacle(
                    Lack.SPEC_MAY_BREAK,
                    "The spec of " + provider + " changes a response that " + consumer
                            + " gets, and its fixture does not declare which fields it reads.",
                    List.copyOf(doubts),
                    "Declare what " + consumer.service()
                            + " reads (with reads(...), the probe, or `expects` in the fixture's file), then publish and deploy that version."
                            + " Or, if the change is harmless, list it in a file for --accepted."));
        }
        return obstacles;
    }

    private List<Fault> newFaults(StoredFixture fixture) {
        return SpecFit.of(fixture, checker.get()).broken().stream()
                .filter(fault -> baselines.get().isEmpty()
                        || !baselines.get().stream().allMatch(old -> had(fault, fixture, old)))
                .toList();
    }

    private static boolean had(Fault fault, StoredFixture fixture, Baseline old) {
        return SpecFit.of(fixture, old.checker()).broken().contains(fault);
    }

    /** Ignores fixtures that were recorded against the new spec, because a change cannot break them. */
    private List<Change> changesTo(List<StoredFixture> fixtures, Baseline old) {
        String newVersion = checker.get().spec().version();
        boolean isBumped = !newVersion.equals(old.checker().spec().version());
        List<StoredFixture> exposed = fixtures.stream()
                .filter(fixture -> !(isBumped && fixture.providerVersion().equals(newVersion)))
                .filter(fixture -> SpecFit.of(fixture, checker.get())
                        .broken()
                        .containsAll(SpecFit.of(fixture, old.checker()).broken()))
                .toList();
        return exposed.isEmpty()
                ? List.of()
                : old.diff().get().withConsumers(Map.of("it", exposed)).changes().stream()
                        .filter(change -> !change.consumers().orElseThrow().isEmpty() && !isAccepted.test(change))
                        .toList();
    }
}
