package dev.parley.provider.internal.http;

import static java.util.Objects.requireNonNull;

import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import java.io.IOException;
import java.util.Set;
import okhttp3.Connection;
import okhttp3.Interceptor;
import okhttp3.ResponseBody;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to send a request. It runs as a network interceptor and hides both the response and any failure from
 * OkHttp's retry logic. Otherwise OkHttp would repeat a request after a 408, a 503 or a dropped connection, whatever
 * its settings. OkHttp can still try each IP address of a host.
 */
final class HttpCallAttempt {
    private static final ResponseBody NO_BODY = ResponseBody.create(new byte[0], null);

    // These show how far a failed attempt got.
    boolean isConnected;
    boolean isReused;
    boolean hasReceivedHeaders;

    private final boolean hasAcceptEncoding;
    private final Set<Connection> usedConnections;
    private @Nullable Response response;

    /** @param usedConnections the connections that have already been used for a request */
    HttpCallAttempt(boolean hasAcceptEncoding, Set<Connection> usedConnections) {
        this.usedConnections = usedConnections;
        this.hasAcceptEncoding = hasAcceptEncoding;
    }

    static okhttp3.Response intercept(Interceptor.Chain chain) throws IOException {
        return requireNonNull(chain.request().tag(HttpCallAttempt.class)).run(chain);
    }

    Response response() {
        return requireNonNull(response);
    }

    private okhttp3.Response run(Interceptor.Chain chain) throws IOException {
        isConnected = true;
        isReused = !usedConnections.add(requireNonNull(chain.connection()));
        okhttp3.Request request = hasAcceptEncoding
                ? chain.request()
                : chain.request().newBuilder().removeHeader("Accept-Encoding").build();
        try (okhttp3.Response raw = chain.proceed(request)) {
            hasReceivedHeaders = true;
            byte[] body = InputLimits.readAtMost(
                    InputLimits.BODY_BYTES, requireNonNull(raw.body()).byteStream(), "a body that");
            response = Response.of(raw.code(), headers(raw.headers()), body);
            okhttp3.Response.Builder neutral = raw.newBuilder().code(200);
            return neutral.headers(okhttp3.Headers.of()).body(NO_BODY).build();
        } catch (IOException e) {
            chain.call().cancel();
            throw e;
        }
    }

    private static Headers headers(okhttp3.Headers raw) {
        String[] namesAndValues = new String[raw.size() * 2];
        for (int i = 0; i < raw.size(); i++) {
            namesAndValues[2 * i] = raw.name(i).replace('\r', ' ');
            namesAndValues[2 * i + 1] = raw.value(i).replace('\r', ' ');
        }
        return Headers.of(namesAndValues);
    }
}
