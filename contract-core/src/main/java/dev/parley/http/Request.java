package dev.parley.http;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable HTTP request, as it is on the wire.
 *
 * <pre>{@code
 * Request.of("POST", "/castles?notify=true").withBody("application/json", "{\"name\": \"Chambord\"}")
 * }</pre>
 */
public final class Request {
    private final String method;
    private final String target;
    private final Headers headers;
    private final byte[] body;

    private Request(String method, String target, Headers headers, byte[] body) {
        this.method = method;
        this.target = target;
        this.headers = headers;
        this.body = body;
    }

    /** A request with no headers or body. The target is the percent-encoded path and query. */
    public static Request of(String method, String target) {
        return of(method, target, Headers.of(), new byte[0]);
    }

    /** A request with headers and a body. An empty array means no body. */
    public static Request of(String method, String target, Headers headers, byte[] body) {
        return new Request(
                method.toUpperCase(Locale.ROOT), requireNonNull(target), requireNonNull(headers), body.clone());
    }

    /** The method, in upper case. */
    public String method() {
        return method;
    }

    /** The path and query, percent-encoded. */
    public String target() {
        return target;
    }

    /** The path, percent-encoded. */
    public String path() {
        return Text.before(target, '?');
    }

    /** The query without its question mark, percent-encoded; empty if there is none. */
    public String query() {
        return Text.after(target, '?');
    }

    /** The decoded values of one query key, in order. */
    public List<String> query(String name) {
        return NameValuePairs.ofQuery(query()).values(name).stream()
                .map(PercentEncoding::decodeForm)
                .toList();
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

    public Request withTarget(String newTarget) {
        return new Request(method, requireNonNull(newTarget), headers, body);
    }

    public Request withHeaders(Headers newHeaders) {
        return new Request(method, target, requireNonNull(newHeaders), body);
    }

    /** Returns a copy in which the header has only this value. */
    public Request withHeader(String name, String value) {
        return withHeaders(headers.with(name, value));
    }

    /** Returns a copy with this {@code Content-Type}, and the text as its body in that type's charset or UTF-8. */
    public Request withBody(String contentType, String text) {
        return withBody(contentType, text.getBytes(MediaType.parse(contentType).charset()));
    }

    /** Returns a copy with this body and {@code Content-Type}. */
    public Request withBody(String contentType, byte[] bytes) {
        return new Request(method, target, headers.with("Content-Type", contentType), bytes.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Request that
                && method.equals(that.method)
                && target.equals(that.target)
                && headers.equals(that.headers)
                && Arrays.equals(body, that.body);
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, target, headers, Arrays.hashCode(body));
    }

    /** Returns only the method and path, because the rest may be secret. */
    @Override
    public String toString() {
        return method + " " + path();
    }
}
