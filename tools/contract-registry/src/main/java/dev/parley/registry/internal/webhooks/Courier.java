package dev.parley.registry.internal.webhooks;

import dev.parley.registry.internal.Options;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Sends the outbox's deliveries in the background. Each webhook has its own thread, so a slow receiver delays no other.
 */
final class Courier implements AutoCloseable {
    private static final long LONGEST_REST_MILLIS = 500;
    private static final int STOP_SECONDS = 5;

    private final Outbox outbox;
    private final Attempts attempts;
    private final Options options;
    private final Set<String> busy = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "parley-webhooks");
        thread.setDaemon(true);
        return thread;
    });
    private boolean isFailing;

    Courier(Outbox outbox, Attempts attempts, Options options) {
        this.outbox = outbox;
        this.attempts = attempts;
        this.options = options;
    }

    void start() {
        threads.execute(() -> {
            long rest =
                    Math.min(LONGEST_REST_MILLIS, options.times().firstRetry().toMillis());
            try {
                while (!stop.await(rest, TimeUnit.MILLISECONDS)) {
                    look();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /** An interrupted attempt is repeated after its claim expires. */
    @Override
    public void close() {
        stop.countDown();
        threads.shutdown();
        try {
            if (!threads.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
                threads.shutdownNow();
            }
        } catch (InterruptedException e) {
            threads.shutdownNow();
            Thread.currentThread().interrupt();
        }
    }

    /** Survives any failure, and logs only the first of consecutive failures. */
    private void look() {
        try {
            outbox.webhooksWithWork().stream()
                    .filter(busy::add)
                    .forEach(webhook -> threads.execute(() -> serve(webhook)));
            isFailing = false;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!isFailing && isRunning()) {
                options.log().fault(e);
            }
            isFailing = true;
        }
    }

    private void serve(String webhook) {
        try {
            while (isRunning()) {
                Optional<Delivery> next = outbox.claim(webhook);
                if (next.isEmpty()) {
                    return;
                }
                attempts.make(next.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            options.log().fault(e);
        } finally {
            busy.remove(webhook);
        }
    }

    private boolean isRunning() {
        return stop.getCount() > 0;
    }
}
