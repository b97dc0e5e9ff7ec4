package dev.parley.mock.internal;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Warnings;
import dev.parley.internal.validation.Fault;
import dev.parley.mock.internal.answer.Problem;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.server.Responder;
import java.util.List;

/**
 * Handles requests that reach a port after its test has ended. That test can no longer fail, so this prints a warning.
 */
record Latecomers(Mock mock, String test) implements Responder {

    @Override
    public Delivery deliver(Request request) {
        Problem problem = new Problem(
                mock.shown(request),
                503,
                "came after " + test
                        + " had ended, and was not checked. Wait for the client before the test ends; or, if it outlives the test, make the mock static.",
                List.of());
        Warnings.once(mock.provider() + ": " + problem);
        return Delivery.plain(problem.response());
    }

    @Override
    public Response refuse(Request head, int status, Fault fault) {
        return deliver(head).response();
    }
}
