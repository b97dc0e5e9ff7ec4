package dev.parley.mock.internal.response;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.fault.FaultDefinition;
import java.util.Optional;

/** Builds the response that an injected fault sends instead of the normal one. */
final class InjectedErrorResponses {
    private InjectedErrorResponses() {}

    /**
     * Uses the spec's response for the status if there is one, so that the client gets the error body that it knows.
     */
    static Response of(AppliedFaults appliedFaults, ValidatedRequest checked, ResponseComposer composer) {
        FaultDefinition error = appliedFaults.statusFault().orElse(null);
        if (error == null) {
            return Response.of(0);
        }
        Endpoint endpoint = checked.endpoint().orElseThrow();
        ResponseOverride override = ResponseOverride.of(
                        error.statusCode(), MissingNode.getInstance(), "an injected fault")
                .withHeaders(error.headers());
        Response response = composer.compose(
                        endpoint,
                        checked.decodedRequest(),
                        AcceptHeader.of(checked.request().headers()),
                        override,
                        Optional.empty())
                .response();
        return endpoint.declaredResponse(error.statusCode()).isPresent()
                ? response
                : response.withBody(
                        "application/problem+json",
                        Json.compact(Json.object()
                                .put("type", "about:blank")
                                .put("status", error.statusCode())
                                .put("detail", "An injected fault")));
    }
}
