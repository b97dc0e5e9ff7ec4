package dev.parley.provider.internal.guard;

import dev.parley.http.Response;
import dev.parley.internal.validation.CheckedRequest;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One request and response passing through the servlet guard. It ends when the filter chain returns or when its async
 * processing completes.
 */
final class Passage implements AsyncListener {
    /** The result of validating the request, in the modes that validate it before the application runs. */
    volatile @Nullable CheckedRequest checked;

    private final WatchedRequest request;
    private final HttpServletResponse response;
    private final @Nullable WatchedResponse watched;
    private final Consumer<Passage> onEnd;
    private volatile boolean isAsync;
    private volatile boolean isBrokenOff;

    Passage(
            HttpServletRequest request,
            HttpServletResponse response,
            int limit,
            boolean watchesResponse,
            Consumer<Passage> onEnd) {
        this.request = new WatchedRequest(request, limit, this);
        this.watched = watchesResponse ? new WatchedResponse(response, limit) : null;
        this.response = watched == null ? response : watched;
        this.onEnd = onEnd;
    }

    WatchedRequest request() {
        return request;
    }

    HttpServletResponse response() {
        return response;
    }

    /**
     * Null if the response was not captured, or if the application threw or timed out so that the container writes the
     * response.
     */
    @Nullable
    Seen<Response> answer() {
        return watched == null || isBrokenOff ? null : watched.seen(request.getMethod());
    }

    int bytes() {
        return request.bytes() + (watched == null ? 0 : watched.bytes());
    }

    void follow(AsyncContext context) {
        if (!isAsync) {
            isAsync = true;
            context.addListener(this);
        }
    }

    void leave(boolean isAnswered) {
        // If async processing started on the unwrapped request, the guard cannot see the response.
        if (!isAnswered || (!isAsync && request.isAsyncStarted())) {
            isBrokenOff = true;
        }
        if (!isAsync) {
            onEnd.accept(this);
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        onEnd.accept(this);
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        isBrokenOff = true;
    }

    @Override
    public void onError(AsyncEvent event) {
        isBrokenOff = true;
    }

    /** Registers again, because each new async cycle starts without listeners. */
    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this);
    }
}
