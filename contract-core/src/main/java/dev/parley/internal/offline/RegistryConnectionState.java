package dev.parley.internal.offline;

import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a project knows about one registry: whether it is down, how often the project has changed it, and which outboxes
 * upload to it.
 */
final class RegistryConnectionState {
    /** A change by another process becomes visible after at most this time. */
    private static final long CACHE_VALID_NANOS = 2_000_000_000L;

    /** After a failed call, further calls fail at once for this many times the duration of that call. */
    private static final int BACKOFF_FACTOR = 20;

    private static final long FAST_FAILURE_NANOS = 2_000_000_000L;

    private final String url;
    private final AtomicLong changeCount = new AtomicLong();
    private final List<RecordingOutbox> outboxes = new CopyOnWriteArrayList<>();
    private volatile @Nullable Outage outage;
    private final AtomicBoolean hasWarned = new AtomicBoolean();

    /** The time at which the registry was checked, and the project's change count at that time. */
    record Checkpoint(long changeCount, long nanos) {}

    private record Outage(RegistryUnreachableException cause, long failedAtNanos, long durationNanos) {}

    RegistryConnectionState(String url) {
        this.url = url;
    }

    /** Runs a call to the registry. It fails at once if another call has just failed. */
    <T> T call(Supplier<T> call) {
        Outage lastOutage = outage;
        long start = System.nanoTime();
        if (lastOutage != null && start - lastOutage.failedAtNanos() < BACKOFF_FACTOR * lastOutage.durationNanos()) {
            throw lastOutage.cause();
        }
        try {
            T result = call.get();
            outage = null;
            hasWarned.set(false);
            return result;
        } catch (RegistryUnreachableException e) {
            long end = System.nanoTime();
            outage = new Outage(e, end, end - start);
            throw e;
        }
    }

    /** Runs a read, and gives up after the timeout. */
    <T> T call(Duration timeout, Supplier<T> read) {
        return call(() -> {
            try {
                return CompletableFuture.supplyAsync(read, RegistryConnectionState::startDaemonThread)
                        .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new RegistryUnreachableException(
                                "The registry at " + url + " did not respond in "
                                        + Text.count(timeout.toSeconds(), "second") + ".",
                                e.getCause());
            }
        });
    }

    /**
     * Allows the next call, unless the last failure was slow, so that the call would probably wait for another timeout.
     */
    void allowRetry() {
        Outage lastOutage = outage;
        if (lastOutage != null && lastOutage.durationNanos() < FAST_FAILURE_NANOS) {
            outage = null;
        }
    }

    boolean isDown() {
        return outage != null;
    }

    /** Returns whether this is the first warning of the outage. */
    boolean markWarned() {
        return !hasWarned.getAndSet(true);
    }

    Checkpoint checkpoint() {
        return new Checkpoint(changeCount.get(), System.nanoTime());
    }

    boolean isStillValid(@Nullable Checkpoint last) {
        return last != null
                && last.changeCount() == changeCount.get()
                && System.nanoTime() - last.nanos() < CACHE_VALID_NANOS;
    }

    void markChanged() {
        changeCount.incrementAndGet();
        allowRetry();
    }

    void register(RecordingOutbox outbox) {
        outboxes.add(outbox);
    }

    /** Uploads what the project has recorded, so that the next read sees it. */
    void flushOutboxes() {
        outboxes.forEach(RecordingOutbox::flush);
    }

    private static void startDaemonThread(Runnable read) {
        Thread thread = new Thread(read, "parley-registry");
        thread.setDaemon(true);
        thread.start();
    }
}
