package dev.parley.mock.internal.answer;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.wire.Accept;
import dev.parley.mock.internal.fault.Mishap;
import dev.parley.mock.internal.fault.Trouble;
import java.util.Optional;

/** Builds the response that an injected fault sends instead of the normal one. */
final class InjectedErrors {
    private InjectedErrors() {}

    /**
     * Uses the spec's response for the status if there is one, so that the client gets the error body that it knows.
     */
    static Response of(Mishap mishap, CheckedRequest checked, Composer composer) {
        Trouble error = mishap.error().orElse(null);
        if (error == null) {
            return Response.of(0);
        }
        Endpoint endpoint = checked.endpoint().orElseThrow();
        Chosen chosen = Chosen.of(error.code(), MissingNode.getInstance(), "an injected fault")
                .withHeaders(error.headers());
        Response response = composer.compose(
                        endpoint, checked.call(), Accept.of(checked.request().headers()), chosen, Optional.empty())
                .response();
        return endpoint.answer(error.code()).isPresent()
                ? response
                : response.withBody(
                        "application/problem+json",
                        Json.compact(Json.object()
                                .put("type", "about:blank")
                                .put("status", error.code())
                                .put("detail", "An injected fault")));
    }
}
