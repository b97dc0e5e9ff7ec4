package dev.parley.internal.offline;

import dev.parley.internal.remote.RegistryUnreachableException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a project knows of one registry: whether it is down, how often the project changed it, and its outboxes. */
final class RegistryConnectionState {

    /** After a failed call, further calls fail at once for this many times the duration of that call. */
    private static final int BACKOFF_FACTOR = 20;

    private static final long FAST_FAILURE_NANOS = 2_000_000_000L;

    private final AtomicLong changeCount = new AtomicLong();
    private final List<RecordingOutbox> outboxes = new CopyOnWriteArrayList<>();
    private volatile @Nullable Outage outage;
    private final AtomicBoolean hasWarned = new AtomicBoolean();

    private record Outage(RegistryUnreachableException cause, long failedAtNanos, long durationNanos) {}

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

    /** Allows the next call, unless the last failure was slow: the call would probably wait for another timeout. */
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

    long changeCount() {
        return changeCount.get();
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
}
