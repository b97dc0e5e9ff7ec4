package dev.parley.provider;

import dev.parley.fixture.Fixture;
import dev.parley.provider.internal.replay.FixtureReplayResult;
import dev.parley.provider.internal.replay.ReplaySession;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The results of a {@link ProviderVerifier} run. */
public final class Verification {
    private final List<ReplayResult> results = new ArrayList<>();
    private final List<ReplayResult> previews = new ArrayList<>();
    private final List<Fixture> proposed;
    private final int skipped;
    private final Optional<String> coverageFailure;

    Verification(ReplaySession.CompletedRun completed, int skipped, Optional<String> coverageFailure) {
        for (FixtureReplayResult result : completed.results()) {
            (result.isPreview() ? previews : results).add(result);
        }
        this.proposed = List.copyOf(completed.proposed());
        this.skipped = skipped;
        this.coverageFailure = coverageFailure;
    }

    /** One result for each replayed fixture except drafts, highest priority first. */
    public List<ReplayResult> results() {
        return Collections.unmodifiableList(results);
    }

    /** The results of the drafts, if they were previewed. They are not included in the counts. */
    public List<ReplayResult> previews() {
        return Collections.unmodifiableList(previews);
    }

    /** The drafts that this run created from real responses and that were not yet in the store. */
    public List<Fixture> proposed() {
        return proposed;
    }

    /** How many fixtures passed. */
    public int passed() {
        return (int) results.stream().filter(ReplayResult::passed).count();
    }

    /** How many fixtures failed. */
    public int failed() {
        return results.size() - passed();
    }

    /** How many fixtures a filter or shard left out. */
    public int skipped() {
        return skipped;
    }

    /** Whether no fixture failed and the minimum coverage was reached. */
    public boolean isSuccess() {
        return failed() == 0 && coverageFailure.isEmpty();
    }

    /** Returns the counts and each failure. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n\n")
                .add(passed() + " passed, " + failed() + " failed" + (skipped == 0 ? "" : ", " + skipped + " skipped"));
        results.stream().filter(result -> !result.passed()).forEach(result -> text.add(result.message()));
        coverageFailure.ifPresent(text::add);
        return text.toString();
    }
}
