package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.http.Response;
import dev.parley.internal.fixture.Sequence;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.provider.internal.state.Stage;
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
final class SequenceRuns {
    private record Ask(String address, StoredFixture step) {}

    private final Store store;
    private final List<StoredFixture> chosen;
    private final Map<Ask, Outcome> waiting = new HashMap<>();

    SequenceRuns(Store store, List<StoredFixture> chosen) {
        this.store = store;
        this.chosen = chosen;
    }

    synchronized Outcome outcomeOf(StoredFixture step, Rig rig) {
        Ask ask = new Ask(rig.address.toString(), step);
        if (!waiting.containsKey(ask)) {
            for (Outcome outcome : send(Sequence.through(step, chosen, store), step, rig)) {
                // A draft sequence must not decide the result of an approved step.
                if (outcome.isPreview() == Outcome.isPreview(step)) {
                    waiting.merge(
                            new Ask(ask.address(), outcome.fixture()),
                            outcome,
                            (one, other) -> one.passed() ? other : one);
                }
            }
        }
        return requireNonNull(waiting.remove(ask));
    }

    private static List<Outcome> send(Sequence sequence, StoredFixture asked, Rig rig) {
        Stage stage = new Stage();
        Map<StoredFixture, FixtureRun> runs = new LinkedHashMap<>();
        Optional<Outcome> broken = Optional.empty();
        try (stage) {
            for (StoredFixture step : sequence.steps()) {
                FixtureRun run = new FixtureRun(step, rig, stage);
                runs.put(step, run);
                Optional<String> obstacle = broken.map(
                                failed -> sequence.notReached(step, failed.fixture()) + "\n" + failed.message())
                        .or(sequence::obstacle);
                if (obstacle.isPresent()) {
                    run.fail(obstacle.get());
                    continue;
                }
                Optional<Response> answer =
                        run.prepare(sequence).send().judge().noteMishaps().answerAsRecorded();
                answer.ifPresent(response -> sequence.learn(step, response));
                broken = answer.isEmpty() && step.leadsOn() ? Optional.of(run.outcome()) : broken;
            }
        }
        requireNonNull(runs.get(asked)).noteMishaps();
        return runs.values().stream().map(FixtureRun::outcome).toList();
    }
}
