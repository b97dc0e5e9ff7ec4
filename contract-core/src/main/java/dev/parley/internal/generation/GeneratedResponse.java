package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.wire.BodyCodec;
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
        DecodedBody old = body.orElseThrow();
        return new GeneratedResponse(
                status,
                headers,
                Optional.of(new DecodedBody(old.content(), old.mediaType(), old.kind(), value)),
                isExample);
    }

    public Response toResponse() {
        Response response = Response.of(status).withHeaders(headers);
        if (body.isEmpty()) {
            return response;
        }
        EncodedBody encodedBody = BodyCodec.write(
                body.get().content(), body.get().mediaType(), body.get().value());
        boolean hasContentLength = headers.first("Content-Length").isPresent();
        return encodedBody.addTo(
                hasContentLength
                        ? response.withHeader("Content-Length", Integer.toString(encodedBody.bytes().length))
                        : response);
    }
}
