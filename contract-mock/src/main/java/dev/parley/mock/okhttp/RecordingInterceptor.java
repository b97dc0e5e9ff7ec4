package dev.parley.mock.okhttp;

import dev.parley.mock.ApiMock;
import dev.parley.mock.internal.Mock;
import dev.parley.mock.internal.okhttp.Overlooked;
import dev.parley.mock.internal.okhttp.PathChoice;
import dev.parley.mock.internal.okhttp.Tap;
import java.io.IOException;
import java.util.Optional;
import okhttp3.Interceptor;
import okhttp3.Response;

/**
 * Lets an OkHttp client call a real service, and hands each exchange to a mock as if the mock had answered: one that
 * breaks the spec fails the test, and those of a passing test are recorded. The client sees what it would see without
 * it. Immutable.
 *
 * <pre>{@code
 * OkHttpClient client = new OkHttpClient.Builder()
 *         .addInterceptor(RecordingInterceptor.of(castles).exclude("/health", "/oauth/**"))
 *         .build();
 * }</pre>
 */
public final class RecordingInterceptor implements Interceptor {
    private final Mock mock;
    private final PathChoice paths;

    private RecordingInterceptor(Mock mock, PathChoice paths) {
        this.mock = mock;
        this.paths = paths;
    }

    public static RecordingInterceptor of(ApiMock mock) {
        return new RecordingInterceptor((Mock) mock, PathChoice.ALL);
    }

    /**
     * A copy that watches only these paths. {@code *} and {@code {name}} stand for any text within a segment, {@code **} for any at all.
     *
     * @throws dev.parley.ParleyException if a pattern can match no operation of the spec
     */
    public RecordingInterceptor include(String... patterns) {
        return new RecordingInterceptor(mock, paths.including(mock.spec(), patterns));
    }

    /** A copy that lets these paths pass unseen, even if they are included. */
    public RecordingInterceptor exclude(String... patterns) {
        return new RecordingInterceptor(mock, paths.excluding(patterns));
    }

    /** A copy for a service that is reached under a path which the spec does not name. Patterns are matched below it. */
    public RecordingInterceptor basePath(String path) {
        return new RecordingInterceptor(mock, paths.under(path));
    }

    @Override
    public Response intercept(Chain chain) throws IOException {
        String sent = chain.request().url().encodedPath();
        Optional<String> path = paths.watched(sent);
        if (path.isPresent()) {
            return Tap.through(chain, path.get(), mock);
        }
        mock.overlook(new Overlooked(chain.request().method(), sent, paths));
        return chain.proceed(chain.request());
    }
}
