package dev.parley.internal.offline;

import dev.parley.internal.Warnings;
import dev.parley.internal.remote.Unreachable;
import dev.parley.internal.text.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What this JVM knows about one registry: whether it is down, how often this JVM has changed it, and which outboxes
 * upload to it.
 */
final class Link {
    /** A change by another process becomes visible after at most this time. */
    private static final long TRUSTED_NANOS = 2_000_000_000L;

    /** After a failed call, further calls fail at once for this many times the duration of that call. */
    private static final int PAUSE_FACTOR = 20;

    private static final long QUICK_NANOS = 2_000_000_000L;
    private static final Map<String, Link> ALL = new ConcurrentHashMap<>();

    private final String url;
    private final AtomicLong changes = new AtomicLong();
    private final List<Outbox> outboxes = new CopyOnWriteArrayList<>();
    private volatile @Nullable Outage outage;
    private volatile boolean hasWarned;

    /** The time at which the registry was checked, and this JVM's change count at that time. */
    record Look(long changes, long nanos) {}

    private record Outage(Unreachable cause, long since, long took) {}

    private Link(String url) {
        this.url = url;
    }

    static Link to(String url) {
        return ALL.computeIfAbsent(url, Link::new);
    }

    /** Runs a call to the registry. It fails at once if another call has just failed. */
    <T> T ask(Supplier<T> call) {
        Outage known = outage;
        long start = System.nanoTime();
        if (known != null && start - known.since() < PAUSE_FACTOR * known.took()) {
            throw known.cause();
        }
        try {
            T answer = call.get();
            outage = null;
            hasWarned = false;
            return answer;
        } catch (Unreachable e) {
            long end = System.nanoTime();
            outage = new Outage(e, end, end - start);
            throw e;
        }
    }

    /** Runs a read, and gives up after the timeout. */
    <T> T ask(Duration patience, Supplier<T> read) {
        return ask(() -> {
            try {
                return CompletableFuture.supplyAsync(read, Link::start)
                        .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new Unreachable(
                                "The registry at " + url + " did not respond in "
                                        + Text.count(patience.toSeconds(), "second") + ".",
                                e.getCause());
            }
        });
    }

    /**
     * Allows the next call, unless the last failure was slow, so that the call would probably wait for another timeout.
     */
    void giveAnotherChance() {
        Outage known = outage;
        if (known != null && known.took() < QUICK_NANOS) {
            outage = null;
        }
    }

    boolean isDown() {
        return outage != null;
    }

    /** Warns once for each outage. */
    synchronized void warnOffline(Unreachable cause, Path folder) {
        if (!hasWarned) {
            hasWarned = true;
            Warnings.once(cause.getMessage() + " Tests run from the copy in " + folder
                    + ", and their drafts wait there for the next run or `parley push`.");
        }
    }

    Look look() {
        return new Look(changes.get(), System.nanoTime());
    }

    boolean trusts(@Nullable Look last) {
        return last != null && last.changes() == changes.get() && System.nanoTime() - last.nanos() < TRUSTED_NANOS;
    }

    void noteChange() {
        changes.incrementAndGet();
        giveAnotherChance();
    }

    void add(Outbox outbox) {
        outboxes.add(outbox);
    }

    /** Uploads what this JVM has recorded, so that the next read sees it. */
    void sendRecent() {
        outboxes.forEach(Outbox::sendRecent);
    }

    private static void start(Runnable read) {
        Thread thread = new Thread(read, "parley-registry");
        thread.setDaemon(true);
        thread.start();
    }
}
