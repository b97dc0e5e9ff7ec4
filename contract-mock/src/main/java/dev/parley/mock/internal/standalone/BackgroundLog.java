package dev.parley.mock.internal.standalone;

import dev.parley.internal.text.Text;
import java.util.function.Consumer;

/** Prints lines in batches on its own thread, so that no request waits for the terminal. */
final class BackgroundLog implements Consumer<String>, AutoCloseable {
    /** When this many characters are pending, further lines are counted and discarded. */
    private static final int MAX_PENDING_CHARS = 1 << 20;

    private static final long BATCH_INTERVAL_MILLIS = 20;

    private final Consumer<String> sink;
    private final StringBuilder pending = new StringBuilder();
    private final Thread printer = new Thread(this::print, "parley-mock-log");
    private long skipped;
    private boolean isClosed;

    BackgroundLog(Consumer<String> sink) {
        this.sink = sink;
        printer.setDaemon(true);
        printer.start();
    }

    @Override
    public synchronized void accept(String line) {
        if (pending.isEmpty()) {
            pending.append(line);
            notifyAll();
        } else if (pending.length() < MAX_PENDING_CHARS) {
            pending.append('\n').append(line);
        } else {
            skipped++;
        }
    }

    /** Waits up to one second for the pending lines to be printed. */
    @Override
    public void close() {
        synchronized (this) {
            isClosed = true;
            notifyAll();
        }
        try {
            printer.join(1_000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void print() {
        try {
            for (String batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
                sink.accept(batch);
                Thread.sleep(BATCH_INTERVAL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns an empty string when the log is closed and everything is printed. */
    private synchronized String nextBatch() throws InterruptedException {
        while (pending.isEmpty() && !isClosed) {
            wait();
        }
        String batch = skipped == 0
                ? pending.toString()
                : pending + "\n(" + Text.count(skipped, "line") + " left out, since the output is read too slowly)";
        pending.setLength(0);
        skipped = 0;
        return batch;
    }
}
