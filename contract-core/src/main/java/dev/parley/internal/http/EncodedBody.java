package dev.parley.internal.http;

import dev.parley.http.Request;
import dev.parley.http.Response;

/** The bytes of a body, with their {@code Content-Type}. */
@SuppressWarnings("ArrayRecordComponent")
public record EncodedBody(MediaType mediaType, byte[] bytes) {
    public Request addTo(Request request) {
        return request.withBody(mediaType.toString(), bytes);
    }

    public Response addTo(Response response) {
        return response.withBody(mediaType.toString(), bytes);
    }
}
