package dev.parley.mock.internal.answer;

import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Fault;
import java.util.List;
import java.util.Optional;

/** Validates an exchange with a real service by the same rules as the mock's own exchanges. */
public record Witness(Answering answering) {

    /**
     * {@code isBodyComplete} is false if the response body could not be read, for example because it is an endless
     * stream.
     */
    public Outcome of(Exchange exchange, boolean isWhole, List<Fixture.State> states) {
        Response response = exchange.response();
        CheckedRequest checked = answering.checker().request(exchange.request());
        if (!checked.isValid() && answering.validatesRequests()) {
            return failed(checked, response, Refusals.problem(checked));
        }
        if (checked.call().isEmpty() || !isWhole) {
            return Outcome.unrecorded(response, checked.endpoint());
        }
        Endpoint endpoint = checked.endpoint().orElseThrow();
        List<Fault> faults =
                answering.checker().response(endpoint, exchange.request().method(), response);
        Answering.warn("a request to", endpoint, checked.faults());
        Answering.warn("a response of", endpoint, faults);
        if (Fault.anyFails(faults) && answering.validatesResponses()) {
            return failed(
                    checked,
                    response,
                    new Problem(
                            checked.request(),
                            502,
                            "got a response " + response.status() + " from the real service that breaks the spec",
                            faults));
        }
        // A server error is accidental, so replay could not repeat it. Real data is never served to other tests.
        boolean isRecordable = checked.isValid() && !Fault.anyFails(faults) && response.status() < 500;
        return Answering.served(new Interaction(checked, response, states, true, Expects.NONE, false), isRecordable);
    }

    private Outcome failed(CheckedRequest checked, Response response, Problem problem) {
        return new Outcome(response, checked.endpoint(), Optional.of(problem), Optional.empty())
                .sentAs(response, answering::shown);
    }
}
