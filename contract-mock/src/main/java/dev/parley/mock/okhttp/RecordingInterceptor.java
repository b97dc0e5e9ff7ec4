package dev.parley.mock.okhttp;

import dev.parley.mock.ApiMock;
import dev.parley.mock.internal.ApiMockImpl;
import dev.parley.mock.internal.okhttp.OkHttpExchangeCapture;
import dev.parley.mock.internal.pathfilter.RecordingPathFilter;
import dev.parley.mock.internal.pathfilter.UncheckedRequest;
import java.io.IOException;
import java.util.Optional;
import okhttp3.Interceptor;
import okhttp3.Response;

/**
 * Lets an OkHttp client call a real service, and passes each exchange to a mock as if the mock had responded. An
 * exchange that violates the spec fails the test, and the exchanges of a passing test are recorded. The client gets the
 * same responses as without the interceptor. Instances are immutable.
 *
 * <pre>{@code
 * OkHttpClient client = new OkHttpClient.Builder()
 *         .addInterceptor(RecordingInterceptor.of(castles).exclude("/health", "/oauth/**"))
 *         .build();
 * }</pre>
 */
public final class RecordingInterceptor implements Interceptor {
    private final ApiMockImpl mock;
    private final RecordingPathFilter paths;

    private RecordingInterceptor(ApiMockImpl mock, RecordingPathFilter paths) {
        this.mock = mock;
        this.paths = paths;
    }

    public static RecordingInterceptor of(ApiMock mock) {
        return new RecordingInterceptor((ApiMockImpl) mock, RecordingPathFilter.ALL);
    }

    /**
     * Returns a copy that checks only these paths. {@code *} and {@code {name}} match any text within a segment, and
     * {@code **} matches across segments.
     *
     * @throws dev.parley.ParleyException if a pattern matches no operation of the spec
     */
    public RecordingInterceptor include(String... patterns) {
        return new RecordingInterceptor(mock, paths.including(mock.spec(), patterns));
    }

    /** Returns a copy that ignores these paths, even if they are included. */
    public RecordingInterceptor exclude(String... patterns) {
        return new RecordingInterceptor(mock, paths.excluding(patterns));
    }

    /** Returns a copy for a service under a path prefix that the spec lacks. Patterns match the rest of the path. */
    public RecordingInterceptor basePath(String path) {
        return new RecordingInterceptor(mock, paths.withBasePath(path));
    }

    @Override
    public Response intercept(Chain chain) throws IOException {
        String sent = chain.request().url().encodedPath();
        Optional<String> path = paths.relativePathIfSelected(sent);
        if (path.isPresent()) {
            return OkHttpExchangeCapture.proceedAndCapture(chain, path.get(), mock);
        }
        mock.addSkippedRequest(new UncheckedRequest(chain.request().method(), sent, paths));
        return chain.proceed(chain.request());
    }
}
