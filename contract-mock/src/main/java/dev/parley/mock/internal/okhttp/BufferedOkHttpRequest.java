package dev.parley.mock.internal.okhttp;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import java.io.IOException;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.Buffer;
import okio.BufferedSink;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * A client's request whose body has been read into memory.
 *
 * @param resendable the OkHttp request, with a body that can still be sent
 */
public record BufferedOkHttpRequest(Request request, okhttp3.Request resendable) {

    public static BufferedOkHttpRequest of(okhttp3.Request original) throws IOException {
        HttpUrl url = original.url();
        Headers headers = headers(original.headers());
        if (headers.first("Host").isEmpty()) {
            headers = headers.with("Host", url.uri().getRawAuthority().replaceFirst(".*@", ""));
        }
        String target = url.encodedPath() + (url.encodedQuery() == null ? "" : "?" + url.encodedQuery());
        RequestBody body = original.body();
        if (body == null) {
            return new BufferedOkHttpRequest(Request.of(original.method(), target, headers, new byte[0]), original);
        }
        Buffer written = new Buffer();
        body.writeTo(written);
        byte[] bytes = written.readByteArray();
        // OkHttp itself adds this header only after the application's interceptors.
        if (body.contentType() != null) {
            headers = headers.with("Content-Type", String.valueOf(body.contentType()));
        }
        RequestBody buffered = new BufferedBody(body, ByteString.of(bytes));
        okhttp3.Request resendable =
                original.newBuilder().method(original.method(), buffered).build();
        return new BufferedOkHttpRequest(Request.of(original.method(), target, headers, bytes), resendable);
    }

    static Headers headers(okhttp3.Headers fields) {
        Headers headers = Headers.of();
        for (int i = 0; i < fields.size(); i++) {
            headers = headers.plus(fields.name(i), fields.value(i));
        }
        return headers;
    }

    /** Keeps the original body's framing, and whether OkHttp may send it twice. */
    private static final class BufferedBody extends RequestBody {
        private final RequestBody original;
        private final ByteString bytes;

        BufferedBody(RequestBody original, ByteString bytes) {
            this.original = original;
            this.bytes = bytes;
        }

        @Override
        public @Nullable MediaType contentType() {
            return original.contentType();
        }

        @Override
        public long contentLength() throws IOException {
            return original.contentLength() < 0 ? -1 : bytes.size();
        }

        @Override
        public boolean isOneShot() {
            return original.isOneShot();
        }

        @Override
        public void writeTo(BufferedSink sink) throws IOException {
            sink.write(bytes);
        }
    }
}
