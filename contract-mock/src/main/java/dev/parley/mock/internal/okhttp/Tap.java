package dev.parley.mock.internal.okhttp;

import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Limits;
import dev.parley.internal.Warnings;
import dev.parley.internal.wire.MediaType;
import dev.parley.mock.internal.Mock;
import java.io.IOException;
import java.util.Optional;
import okhttp3.Interceptor;
import okhttp3.RequestBody;
import okhttp3.ResponseBody;

/** Copies one exchange with a real service to a mock, and leaves both bodies readable. */
public final class Tap {
    private Tap() {}

    /** {@code path} is the request's path as it appears in the spec, without the interceptor's base path. */
    public static okhttp3.Response through(Interceptor.Chain chain, String path, Mock mock) throws IOException {
        RequestBody sent = chain.request().body();
        if (sent != null && (sent.isDuplex() || sent.contentLength() > Limits.BODY_BYTES)) {
            warn(mock, "a request's");
            return chain.proceed(chain.request());
        }
        Outgoing outgoing = Outgoing.of(chain.request());
        okhttp3.Response answer = chain.proceed(outgoing.repeatable());
        Request request = outgoing.request();
        Headers headers = Outgoing.headers(answer.headers());
        Optional<byte[]> body = peek(answer, headers);
        if (body.isEmpty()) {
            warn(mock, "a response's");
        }
        mock.witness(
                new Exchange(
                        request.withTarget(
                                path + request.target().substring(request.path().length())),
                        Response.of(answer.code(), headers, body.orElse(new byte[0]))),
                body.isPresent());
        return answer;
    }

    /** Empty if the body may be endless or exceeds the size limit. */
    private static Optional<byte[]> peek(okhttp3.Response answer, Headers headers) throws IOException {
        ResponseBody body = answer.body();
        boolean isStream = MediaType.of(headers)
                .filter(type -> type.isEventStream() || type.isJsonLines())
                .isPresent();
        if (body == null
                || answer.code() == 101
                || (isStream && body.contentLength() < 0)
                || body.contentLength() > Limits.BODY_BYTES) {
            return Optional.empty();
        }
        try {
            return Optional.of(answer.peekBody(Limits.BODY_BYTES + 1L).bytes())
                    .filter(bytes -> bytes.length <= Limits.BODY_BYTES);
        } catch (IOException e) {
            answer.close();
            throw e;
        }
    }

    private static void warn(Mock mock, String whose) {
        Warnings.once("the " + mock + " neither checked nor recorded " + whose
                + " body, which is a stream or larger than " + Limits.BODY_BYTES / Limits.MEGABYTE + " MB.");
    }
}
