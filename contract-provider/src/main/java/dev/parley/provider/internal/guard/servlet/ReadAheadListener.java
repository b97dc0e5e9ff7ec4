package dev.parley.provider.internal.guard.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Notifies a non-blocking reader of the bytes that the guard read ahead, which the container no longer knows about. */
final class ReadAheadListener implements ReadListener {
    private final ReadListener delegate;
    private final AsyncContext context;
    private final BooleanSupplier hasBufferedBytes;
    private volatile boolean hasInputEnded;
    private boolean hasNotifiedEnd;

    ReadAheadListener(ReadListener delegate, AsyncContext context, BooleanSupplier hasBufferedBytes) {
        this.delegate = delegate;
        this.context = context;
        this.hasBufferedBytes = hasBufferedBytes;
    }

    @Override
    public synchronized void onDataAvailable() throws IOException {
        if (!hasNotifiedEnd) {
            delegate.onDataAvailable();
        }
    }

    @Override
    public synchronized void onAllDataRead() throws IOException {
        if (!hasInputEnded && hasBufferedBytes.getAsBoolean()) {
            delegate.onDataAvailable();
        }
        hasInputEnded = true;
        if (!hasNotifiedEnd && !hasBufferedBytes.getAsBoolean()) {
            hasNotifiedEnd = true;
            delegate.onAllDataRead();
        }
    }

    @Override
    public void onError(Throwable thrown) {
        delegate.onError(thrown);
    }

    /** Called when a reader that had paused has read the last buffered byte. */
    void onBufferDrained() {
        if (hasInputEnded) {
            notifyEndAsync();
        }
    }

    /** A container may not report the end of a body that ended before the listener was set. */
    void notifyEndAsync() {
        context.start(() -> {
            try {
                onAllDataRead();
            } catch (IOException | RuntimeException e) {
                onError(e);
            }
        });
    }
}
