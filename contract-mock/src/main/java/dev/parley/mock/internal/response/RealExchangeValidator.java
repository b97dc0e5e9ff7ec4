package dev.parley.mock.internal.response;

import dev.parley.fixture.Fixture;
import dev.parley.http.Exchange;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import java.util.List;

/** Validates an exchange with a real service by the same rules as the mock's own exchanges. */
public record RealExchangeValidator(MockRequestHandler handler) {

    /** {@code isBodyComplete} is false if the response body could not be read, as for an endless stream. */
    public RequestOutcome validate(Exchange exchange, boolean isBodyComplete, List<Fixture.State> states) {
        Response response = exchange.response();
        ValidatedRequest checked = handler.validator().validateRequest(exchange.request());
        if (!checked.isValid() && handler.validatesRequests()) {
            return failed(checked, response, InvalidRequestResponses.problem(checked));
        }
        if (checked.decodedRequest().isEmpty() || !isBodyComplete) {
            return RequestOutcome.unrecorded(response, checked.endpoint());
        }
        Endpoint endpoint = checked.endpoint().orElseThrow();
        List<RuleViolation> violations = handler.validator()
                .validateResponse(endpoint, exchange.request().method(), response);
        handler.printWarnings("a request to", endpoint, checked.violations());
        handler.printWarnings("a response of", endpoint, violations);
        if (RuleViolation.hasErrors(violations) && handler.validatesResponses()) {
            String summary = "got a response " + response.status() + " from the real service that breaks the spec";
            return failed(checked, response, new MockRequestRejection(checked.request(), 502, summary, violations));
        }
        // A server error is accidental, so replay could not repeat it. Real data is never served to other tests.
        boolean isRecordable = checked.isValid() && !RuleViolation.hasErrors(violations) && response.status() < 500;
        return RequestOutcome.of(
                new RecordedInteraction(checked, response, states, true, ResponseExpectations.NONE, false),
                isRecordable);
    }

    private RequestOutcome failed(ValidatedRequest checked, Response response, MockRequestRejection problem) {
        return handler.maskProblem(
                RequestOutcome.unrecorded(response, checked.endpoint()).withProblem(problem));
    }
}
