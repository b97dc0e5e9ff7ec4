package dev.parley.mock.internal.response;

import dev.parley.http.Response;
import dev.parley.internal.http.ProblemDetails;
import dev.parley.internal.json.Json;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.fault.FaultDefinition;
import java.util.Optional;

/** Builds the response that an injected fault sends instead of the normal one. */
final class InjectedErrorResponses {
    private InjectedErrorResponses() {}

    /** Uses the spec's response for the status if there is one, so that the client gets an error body it knows. */
    static Response of(AppliedFaults faults, ValidatedRequest checked, ResponseComposer composer) {
        FaultDefinition fault = faults.statusFault().orElse(null);
        if (fault == null) {
            return Response.of(0);
        }
        int status = fault.statusCode();
        ResponseOverride override =
                ResponseOverride.of(status, "an injected fault").withHeaders(fault.headers());
        Response response =
                composer.compose(checked, override, Optional.empty()).response();
        if (checked.endpoint().orElseThrow().declaredResponse(status).isPresent()) {
            return response;
        }
        return response.withBody(
                ProblemDetails.MEDIA_TYPE, Json.compact(ProblemDetails.of(status, "", "An injected fault")));
    }
}
