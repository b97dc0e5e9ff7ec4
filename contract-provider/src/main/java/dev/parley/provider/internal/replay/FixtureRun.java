package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.discretion.Sent;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.NoAnswer;
import dev.parley.provider.internal.http.Sender;
import dev.parley.provider.internal.http.Unreachable;
import dev.parley.provider.internal.state.Stage;
import java.util.function.BiFunction;

/** The replay of one fixture, step by step: admit, set up, send, judge, clean up. */
final class FixtureRun {
    private final StoredFixture fixture;
    private final Checker checker;
    private final Sender sender;
    private final Address address;
    private final Setup setup;
    private final Advice advice;
    private final Evidence evidence;

    FixtureRun(StoredFixture fixture, Checker checker, Sender sender, Address address, Setup setup, Advice advice) {
        this.fixture = fixture;
        this.checker = checker;
        this.sender = sender;
        this.address = address;
        this.setup = setup;
        this.advice = advice;
        this.evidence = new Evidence(fixture, checker, address);
    }

    Outcome run() {
        Admission admission = new Admission(fixture, checker);
        if (fixture.isEditedSinceApproval()) {
            evidence.obstacles.add(fixture.editedMessage());
        } else {
            admission.endpoint().ifPresentOrElse(endpoint -> run(endpoint, admission), () -> {
                evidence.faults.add(admission.noEndpoint());
                evidence.hints.add(advice.onRemoval(fixture));
            });
        }
        return evidence.outcome();
    }

    private void run(Endpoint endpoint, Admission admission) {
        Rerun recorded = Rerun.of(fixture, endpoint);
        evidence.faults.addAll(admission.faults(endpoint, recorded.request()));
        Stage stage = new Stage(fixture);
        try (stage) {
            Preparation preparation =
                    new Preparation(setup.handlersAt(address, sender), stage, endpoint, checker, evidence);
            preparation.of(recorded, advice).ifPresent(ready -> send(ready, endpoint, preparation));
        }
        for (Stage.Mishap mishap : stage.mishaps()) {
            evidence.obstacles.add(mishap.text());
            evidence.thrown.add(mishap.thrown());
        }
    }

    private void send(Rerun rerun, Endpoint endpoint, Preparation preparation) {
        String base = BasePath.of(address, endpoint, setup.basePath());
        Request own = rerun.request();
        Request plain = own.withTarget(base + own.target());
        Request request = changed(plain);
        try {
            evidence.sent = new Sent(endpoint, base, plain, request);
            Response response = sender.send(address, request);
            evidence.answer = response;
            evidence.faults.addAll(new AnswerCheck(fixture, rerun, endpoint, checker).faults(request, response));
            explain(response.status(), base, preparation);
        } catch (NoAnswer e) {
            evidence.faults.add(Fault.of(
                    "no-answer", "answer", "status " + fixture.responseStatus(), String.valueOf(e.getMessage()), ""));
        } catch (Unreachable e) {
            throw e;
        } catch (ParleyException cannotBeSent) {
            evidence.obstacles.add(String.valueOf(cannotBeSent.getMessage()));
        }
    }

    private Request changed(Request plain) {
        Request request = setup.added(plain, !isAboutRefusal(), checker.secrets());
        for (BiFunction<Fixture, Request, Request> change : setup.changes()) {
            request = requireNonNull(change.apply(fixture, request), "changeRequest must return a request.");
        }
        return request;
    }

    /** Good credentials would spoil such a fixture. With a named state, it is for the handler to make them bad. */
    private boolean isAboutRefusal() {
        int status = fixture.responseStatus();
        return fixture.hadCredentials() ? status == 401 && fixture.states().isEmpty() : status == 401 || status == 403;
    }

    private void explain(int status, String base, Preparation preparation) {
        if (status == fixture.responseStatus()) {
            return;
        }
        if (status == 401 || status == 403) {
            evidence.hints.add(advice.onCredentials());
        }
        if (status == 404 && fixture.responseStatus() / 100 == 2) {
            evidence.hints.add(preparation.onNotFound(advice));
        }
        if (status == 404 && setup.basePath() == null && !base.equals(address.path())) {
            evidence.hints.add(advice.onBasePath(base));
        }
    }
}
