package dev.parley.http;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.http.MediaType;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable HTTP response, as it is on the wire. */
public final class Response {
    private final int status;
    private final Headers headers;
    private final byte[] body;

    private Response(int status, Headers headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    /** A response with no headers or body. */
    public static Response of(int status) {
        return of(status, Headers.of(), new byte[0]);
    }

    /** A response with headers and a body. An empty array means no body. */
    public static Response of(int status, Headers headers, byte[] body) {
        return new Response(status, requireNonNull(headers), body.clone());
    }

    public int status() {
        return status;
    }

    public Headers headers() {
        return headers;
    }

    public boolean hasBody() {
        return body.length > 0;
    }

    /** A copy of the body's bytes, as sent. */
    public byte[] body() {
        return body.clone();
    }

    /** The body as text, decoded according to its {@code Content-Encoding} and charset. */
    public String bodyText() {
        return BodyDecompressor.decompressToText(headers, body);
    }

    public Response withHeaders(Headers newHeaders) {
        return new Response(status, requireNonNull(newHeaders), body);
    }

    /** Returns a copy in which the header has only this value. */
    public Response withHeader(String name, String value) {
        return withHeaders(headers.with(name, value));
    }

    /** Returns a copy with this {@code Content-Type}, and the text as its body in that type's charset or UTF-8. */
    public Response withBody(String contentType, String text) {
        return withBody(contentType, text.getBytes(MediaType.parse(contentType).charset()));
    }

    /** Returns a copy with this body and {@code Content-Type}. */
    public Response withBody(String contentType, byte[] bytes) {
        return new Response(status, headers.with("Content-Type", contentType), bytes.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Response that
                && status == that.status
                && headers.equals(that.headers)
                && Arrays.equals(body, that.body);
    }

    @Override
    public int hashCode() {
        return Objects.hash(status, headers, Arrays.hashCode(body));
    }

    /** Returns only the status, because the rest may be secret. */
    @Override
    public String toString() {
        return "HTTP " + status;
    }
}
