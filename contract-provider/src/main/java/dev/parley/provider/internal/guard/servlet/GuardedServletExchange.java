package dev.parley.provider.internal.guard.servlet;

import dev.parley.http.Response;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.provider.internal.guard.CapturedHttpMessage;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One exchange in the servlet guard. It ends when the filter chain returns or its async processing completes. */
final class GuardedServletExchange implements AsyncListener {
    /** The result of validating the request, in the modes that validate it before the application runs. */
    volatile @Nullable ValidatedRequest checkedRequest;

    private final CapturingServletRequest request;
    private final HttpServletResponse response;
    private final @Nullable CapturingServletResponse capturing;
    private final Consumer<GuardedServletExchange> onEnd;
    private volatile boolean isAsync;
    private volatile boolean isAborted;

    GuardedServletExchange(
            HttpServletRequest request,
            HttpServletResponse response,
            int limit,
            boolean capturesResponse,
            Consumer<GuardedServletExchange> onEnd) {
        this.request = new CapturingServletRequest(request, limit, this);
        this.capturing = capturesResponse ? new CapturingServletResponse(response, limit) : null;
        this.response = capturing == null ? response : capturing;
        this.onEnd = onEnd;
    }

    CapturingServletRequest request() {
        return request;
    }

    HttpServletResponse response() {
        return response;
    }

    /** Null if it was not captured, or if the container writes it because the application threw or timed out. */
    @Nullable
    CapturedHttpMessage<Response> capturedResponse() {
        return capturing == null || isAborted ? null : capturing.captured(request.getMethod());
    }

    int bufferedBytes() {
        return request.bodyCapture().size() + (capturing == null ? 0 : capturing.bufferedBytes());
    }

    void trackAsync(AsyncContext context) {
        if (!isAsync) {
            isAsync = true;
            context.addListener(this);
        }
    }

    void afterFilterChain(boolean hasCompleted) {
        // If async processing started on the unwrapped request, the guard cannot see the response.
        if (!hasCompleted || (!isAsync && request.isAsyncStarted())) {
            isAborted = true;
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
        isAborted = true;
    }

    @Override
    public void onError(AsyncEvent event) {
        isAborted = true;
    }

    /** Registers again, because each new async cycle starts without listeners. */
    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this);
    }
}
