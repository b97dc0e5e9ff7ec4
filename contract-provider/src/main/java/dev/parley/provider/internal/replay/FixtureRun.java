package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Admission;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.Sequence;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.discretion.Sent;
import dev.parley.provider.internal.http.NoAnswer;
import dev.parley.provider.internal.http.Unreachable;
import dev.parley.provider.internal.state.Stage;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Replays one fixture in three steps: prepare, send and validate. The steps run in order, but may run on different
 * threads.
 */
final class FixtureRun {
    private record Ready(Rerun rerun, Sent sent, Preparation preparation) {}

    private final StoredFixture fixture;
    private final Rig rig;
    private final Stage stage;
    private final Evidence evidence;
    private @Nullable Ready ready;

    FixtureRun(StoredFixture fixture, Rig rig, Stage stage) {
        this.fixture = fixture;
        this.rig = rig;
        this.stage = stage;
        this.evidence = new Evidence(fixture, rig.checker, rig.address);
    }

    /** Replays a fixture that is not part of a sequence, and cleans up. */
    static Outcome whole(StoredFixture fixture, Rig rig) {
        Stage stage = new Stage();
        FixtureRun run = new FixtureRun(fixture, rig, stage);
        try (stage) {
            run.prepare(null).send().judge();
        }
        return run.noteMishaps().outcome();
    }

    /** Runs the state handlers and builds the request. */
    FixtureRun prepare(@Nullable Sequence sequence) {
        if (fixture.isEditedSinceApproval()) {
            return fail(fixture.editedMessage());
        }
        Admission admission = new Admission(fixture, rig.checker);
        Endpoint endpoint = admission.endpoint().orElse(null);
        if (endpoint == null) {
            evidence.faults.add(admission.noEndpoint());
            evidence.hints.add(rig.advice.onRemoval(fixture));
            return this;
        }
        Rerun recorded = Rerun.of(fixture, endpoint);
        Request request = recorded.request();
        evidence.faults.addAll(admission.faults(endpoint, request));
        Rerun carried;
        try {
            carried = sequence == null ? recorded : sequence.carriedInto(recorded);
        } catch (ParleyException noId) {
            return fail(String.valueOf(noId.getMessage()));
        }
        Preparation preparation = new Preparation(fixture, endpoint, rig, stage, evidence);
        Rerun rerun = preparation.of(carried).orElse(null);
        if (rerun != null) {
            ready = new Ready(
                    rerun, outgoing(endpoint, rerun.equals(recorded) ? request : rerun.request()), preparation);
            evidence.sent = ready.sent();
        }
        return this;
    }

    FixtureRun send() {
        long start = System.nanoTime();
        try {
            evidence.answer = ready == null
                    ? null
                    : rig.sender.send(rig.address, ready.sent().request());
        } catch (NoAnswer e) {
            evidence.faults.add(Fault.of(
                    "no-answer", "answer", "status " + fixture.responseStatus(), String.valueOf(e.getMessage()), ""));
        } catch (Unreachable e) {
            throw e;
        } catch (ParleyException cannotBeSent) {
            fail(String.valueOf(cannotBeSent.getMessage()));
        }
        evidence.millis = (System.nanoTime() - start) / 1_000_000;
        return this;
    }

    FixtureRun judge() {
        Response response = evidence.answer;
        if (ready != null && response != null) {
            Sent sent = ready.sent();
            evidence.faults.addAll(new AnswerCheck(fixture, ready.rerun(), sent.endpoint(), rig.checker)
                    .faults(sent.request(), response));
            if (response.status() != fixture.responseStatus()) {
                explain(response.status(), sent.basePath(), ready.preparation());
            } else if (rig.proposals != null && fixture.isInForce() && !Fault.anyFails(evidence.faults)) {
                evidence.proposal = rig.proposals.draft(ready.rerun(), sent.withoutBasePath(), response);
            }
        }
        return this;
    }

    /**
     * Returns the response if it has the recorded status. Later steps of a sequence can then continue, even if it has
     * other violations.
     */
    Optional<Response> answerAsRecorded() {
        return Optional.ofNullable(evidence.answer).filter(answer -> answer.status() == fixture.responseStatus());
    }

    FixtureRun fail(String obstacle) {
        evidence.obstacles.add(obstacle);
        return this;
    }

    /** Adds the handler failures that happened since the last call. */
    FixtureRun noteMishaps() {
        for (Stage.Mishap mishap : stage.takeMishaps()) {
            evidence.obstacles.add(mishap.text());
            evidence.thrown.add(mishap.thrown());
        }
        return this;
    }

    Outcome outcome() {
        return evidence.outcome();
    }

    private Sent outgoing(Endpoint endpoint, Request own) {
        String base = rig.basePath(endpoint);
        Request plain = base.isEmpty() ? own : own.withTarget(base + own.target());
        Request request = rig.setup.added(plain, !isAboutRefusal(), rig.checker.secrets());
        for (BiFunction<Fixture, Request, Request> change : rig.setup.changes()) {
            request = requireNonNull(change.apply(fixture, request), "changeRequest must return a request.");
        }
        return new Sent(endpoint, base, plain, request);
    }

    /**
     * Valid credentials would make such a fixture fail. If it has a named state, the handler must make them invalid.
     */
    private boolean isAboutRefusal() {
        int status = fixture.responseStatus();
        return fixture.hadCredentials() ? status == 401 && fixture.states().isEmpty() : status == 401 || status == 403;
    }

    private void explain(int status, String base, Preparation preparation) {
        if (status == 401 || status == 403) {
            evidence.hints.add(rig.advice.onCredentials());
        }
        if (status / 100 == 2
                && (fixture.responseStatus() == 401 || fixture.responseStatus() == 403)
                && !isAboutRefusal()) {
            evidence.hints.add(rig.advice.onGoodCredentials());
        }
        if (status / 100 == 2 && fixture.responseStatus() == 404 && !fixture.isStep()) {
            evidence.hints.add(Advice.onFound());
        }
        if (status == 404 && fixture.responseStatus() / 100 == 2 && fixture.stepNumber() <= 1) {
            evidence.hints.add(preparation.onNotFound());
        }
        if (status == 404 && rig.setup.basePath() == null && !base.equals(rig.address.path())) {
            evidence.hints.add(rig.advice.onBasePath(base));
        }
    }
}
