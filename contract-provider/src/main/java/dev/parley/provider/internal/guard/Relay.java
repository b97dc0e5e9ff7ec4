package dev.parley.provider.internal.guard;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Notifies a non-blocking reader of the bytes that the guard read ahead, which the container no longer knows about. */
final class Relay implements ReadListener {
    private final ReadListener listener;
    private final AsyncContext context;
    private final BooleanSupplier hasBytesAhead;
    private volatile boolean hasEnded;
    private boolean isOver;

    Relay(ReadListener listener, AsyncContext context, BooleanSupplier hasBytesAhead) {
        this.listener = listener;
        this.context = context;
        this.hasBytesAhead = hasBytesAhead;
    }

    @Override
    public synchronized void onDataAvailable() throws IOException {
        if (!isOver) {
            listener.onDataAvailable();
        }
    }

    @Override
    public synchronized void onAllDataRead() throws IOException {
        if (!hasEnded && hasBytesAhead.getAsBoolean()) {
            listener.onDataAvailable();
        }
        hasEnded = true;
        if (!isOver && !hasBytesAhead.getAsBoolean()) {
            isOver = true;
            listener.onAllDataRead();
        }
    }

    @Override
    public void onError(Throwable thrown) {
        listener.onError(thrown);
    }

    /** Called when a reader that had paused has read the last buffered byte. */
    void drained() {
        if (hasEnded) {
            endLater();
        }
    }

    /** A container may not report the end of a body that ended before the listener was set. */
    void endLater() {
        context.start(() -> {
            try {
                onAllDataRead();
            } catch (IOException | RuntimeException e) {
                onError(e);
            }
        });
    }
}
