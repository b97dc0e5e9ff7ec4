package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.SequenceReplay;
import dev.parley.internal.store.Store;
import dev.parley.provider.internal.state.ProviderStateScope;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Replays a whole sequence when any of its steps is first requested, so that no other request comes between the steps.
 * It keeps the results of the other steps until they are requested. Sequences run one at a time, even in a parallel
 * run, because two may share a step.
 */
final class SequenceReplayer {
    private record StepKey(String address, StoredFixture step) {}

    private final Store store;
    private final List<StoredFixture> selected;
    private final Map<StepKey, FixtureReplayResult> pendingResults = new HashMap<>();

    SequenceReplayer(Store store, List<StoredFixture> selected) {
        this.store = store;
        this.selected = selected;
    }

    /** Returns the result of a step, or replays a fixture that is not part of a sequence. */
    FixtureReplayResult replay(StoredFixture fixture, ReplayContext context) {
        return fixture.isStep() ? resultOf(fixture, context) : SingleFixtureReplay.replayAlone(fixture, context);
    }

    private synchronized FixtureReplayResult resultOf(StoredFixture step, ReplayContext context) {
        StepKey key = new StepKey(context.address.toString(), step);
        if (!pendingResults.containsKey(key)) {
            SequenceReplay sequence = SequenceReplay.containing(step, selected, store);
            for (FixtureReplayResult result : replaySequence(sequence, step, context)) {
                // A draft sequence must not decide the result of an approved step.
                if (result.isPreview() == FixtureReplayResult.isPreview(step)) {
                    StepKey resultKey = new StepKey(key.address(), result.fixture());
                    pendingResults.merge(resultKey, result, (one, other) -> one.passed() ? other : one);
                }
            }
        }
        return requireNonNull(pendingResults.remove(key));
    }

    private static List<FixtureReplayResult> replaySequence(
            SequenceReplay sequence, StoredFixture requested, ReplayContext context) {
        ProviderStateScope scope = new ProviderStateScope();
        Map<StoredFixture, SingleFixtureReplay> runs = new LinkedHashMap<>();
        Optional<FixtureReplayResult> failedStep = Optional.empty();
        try (scope) {
            for (StoredFixture step : sequence.steps()) {
                SingleFixtureReplay run = new SingleFixtureReplay(step, context, scope);
                runs.put(step, run);
                Optional<String> error = failedStep
                        .map(failed -> sequence.skippedMessage(step, failed.fixture()) + "\n" + failed.message())
                        .or(sequence::blockedReason);
                if (error.isPresent()) {
                    run.fail(error.get());
                    continue;
                }
                run.prepare(sequence).send().validate().collectHandlerFailures();
                Optional<Response> received = run.responseWithRecordedStatus();
                received.ifPresent(response -> sequence.recordResponse(step, response));
                failedStep = received.isEmpty() && step.affectsLaterSteps() ? Optional.of(run.toResult()) : failedStep;
            }
        }
        requireNonNull(runs.get(requested)).collectHandlerFailures();
        return runs.values().stream().map(SingleFixtureReplay::toResult).toList();
    }
}
