package dev.parley.mock.internal.okhttp;

import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.http.MediaType;
import dev.parley.mock.internal.ApiMockImpl;
import java.io.IOException;
import java.util.Optional;
import okhttp3.Interceptor;
import okhttp3.RequestBody;
import okhttp3.ResponseBody;

/** Copies one exchange with a real service to a mock, and leaves both bodies readable. */
public final class OkHttpExchangeCapture {
    private OkHttpExchangeCapture() {}

    /** {@code path} is the request's path as it appears in the spec, without the interceptor's base path. */
    public static okhttp3.Response proceedAndCapture(Interceptor.Chain chain, String path, ApiMockImpl mock)
            throws IOException {
        RequestBody sent = chain.request().body();
        if (sent != null && (sent.isDuplex() || sent.contentLength() > InputLimits.BODY_BYTES)) {
            warnBodySkipped(mock, "a request's");
            return chain.proceed(chain.request());
        }
        BufferedOkHttpRequest buffered = BufferedOkHttpRequest.of(chain.request());
        okhttp3.Response response = chain.proceed(buffered.resendable());
        Request request = buffered.request();
        Headers headers = BufferedOkHttpRequest.headers(response.headers());
        Optional<byte[]> body = peekBody(response, headers);
        if (body.isEmpty()) {
            warnBodySkipped(mock, "a response's");
        }
        String query = request.target().substring(request.path().length());
        Response received = Response.of(response.code(), headers, body.orElse(new byte[0]));
        mock.addRealExchange(new Exchange(request.withTarget(path + query), received), body.isPresent());
        return response;
    }

    /** Empty if the body may be endless or exceeds the size limit. */
    private static Optional<byte[]> peekBody(okhttp3.Response response, Headers headers) throws IOException {
        ResponseBody body = response.body();
        boolean isStream = MediaType.of(headers).filter(MediaType::isStream).isPresent();
        if (body == null
                || response.code() == 101
                || (isStream && body.contentLength() < 0)
                || body.contentLength() > InputLimits.BODY_BYTES) {
            return Optional.empty();
        }
        try {
            return Optional.of(response.peekBody(InputLimits.BODY_BYTES + 1L).bytes())
                    .filter(bytes -> bytes.length <= InputLimits.BODY_BYTES);
        } catch (IOException e) {
            response.close();
            throw e;
        }
    }

    private static void warnBodySkipped(ApiMockImpl mock, String owner) {
        mock.warn("the " + mock + " neither checked nor recorded " + owner
                + " body, which is a stream or larger than " + InputLimits.BODY_BYTES / InputLimits.MEGABYTE
                + " MB.");
    }
}
