package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Payload;
import java.util.Optional;

/**
 * A generated response before it is serialized.
 *
 * @param headers the required headers, without {@code Content-Type}
 * @param body empty if the status has no body. Its tree is shared: copy it before changing it
 * @param isExample whether the body is an example from the spec rather than generated data
 */
public record Reply(int status, Headers headers, Optional<Body> body, boolean isExample) {
    /** Returns a copy whose body has this value. This response must have a body. */
    public Reply withValue(JsonNode value) {
        Body old = body.orElseThrow();
        return new Reply(
                status, headers, Optional.of(new Body(old.content(), old.mediaType(), old.kind(), value)), isExample);
    }

    public Response toResponse() {
        Response response = Response.of(status).withHeaders(headers);
        if (body.isEmpty()) {
            return response;
        }
        Payload payload = Bodies.write(
                body.get().content(), body.get().mediaType(), body.get().value());
        boolean statesLength = headers.first("Content-Length").isPresent();
        return payload.addTo(
                statesLength
                        ? response.withHeader("Content-Length", Integer.toString(payload.bytes().length))
                        : response);
    }
}
