package dev.parley.mock.internal;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.mock.internal.response.RequestProblem;
import dev.parley.mock.internal.server.HttpResponder;
import dev.parley.mock.internal.server.ResponseDelivery;
import java.util.List;

/**
 * Handles requests that reach a port after its test has ended. That test can no longer fail, so this prints a warning.
 */
record LateRequestHandler(DefaultApiMock mock, String test) implements HttpResponder {

    @Override
    public ResponseDelivery respond(Request request) {
        RequestProblem problem = new RequestProblem(
                mock.maskSecrets(request),
                503,
                "came after " + test
                        + " had ended, and was not checked. Wait for the client before the test ends; or, if it outlives the test, make the mock static.",
                List.of());
        mock.project().warn(mock.provider() + ": " + problem);
        return ResponseDelivery.immediate(problem.response());
    }

    @Override
    public Response rejectUnreadable(Request head, int status, RuleViolation violation) {
        return respond(head).response();
    }
}
