package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.wire.DecodedBody;
import java.util.Optional;

/**
 * A generated response before it is serialized.
 *
 * @param headers the required headers, without {@code Content-Type}
 * @param body empty if the status has no body. Its tree is shared: copy it before changing it
 * @param isExample whether the body is an example from the spec rather than generated data
 */
public record GeneratedResponse(int status, Headers headers, Optional<DecodedBody> body, boolean isExample) {
    /** Returns a copy whose body has this value. This response must have a body. */
    public GeneratedResponse withValue(JsonNode value) {
        DecodedBody changed = body.orElseThrow().withValue(value);
        return new GeneratedResponse(status, headers, Optional.of(changed), isExample);
    }

    public Response toResponse() {
        Response response = Response.of(status).withHeaders(headers);
        if (body.isEmpty()) {
            return response;
        }
        EncodedBody encoded = body.get().encode();
        if (headers.first("Content-Length").isPresent()) {
            response = response.withHeader("Content-Length", Integer.toString(encoded.bytes().length));
        }
        return encoded.addTo(response);
    }
}
