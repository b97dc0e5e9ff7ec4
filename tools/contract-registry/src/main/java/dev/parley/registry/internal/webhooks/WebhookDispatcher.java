package dev.parley.registry.internal.webhooks;

import dev.parley.registry.internal.config.RegistryOptions;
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
final class WebhookDispatcher implements AutoCloseable {
    private static final long MAX_POLL_INTERVAL_MILLIS = 500;
    private static final int SHUTDOWN_SECONDS = 5;

    private final WebhookOutbox outbox;
    private final DeliveryAttemptRunner attemptRunner;
    private final RegistryOptions options;
    private final Set<String> activeWebhooks = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "parley-webhooks");
        thread.setDaemon(true);
        return thread;
    });
    private boolean isFailing;

    WebhookDispatcher(WebhookOutbox outbox, DeliveryAttemptRunner attemptRunner, RegistryOptions options) {
        this.outbox = outbox;
        this.attemptRunner = attemptRunner;
        this.options = options;
    }

    void start() {
        threads.execute(() -> {
            long pollInterval = Math.min(
                    MAX_POLL_INTERVAL_MILLIS,
                    options.timings().firstRetryDelay().toMillis());
            try {
                while (!stop.await(pollInterval, TimeUnit.MILLISECONDS)) {
                    poll();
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
            if (!threads.awaitTermination(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
                threads.shutdownNow();
            }
        } catch (InterruptedException e) {
            threads.shutdownNow();
            Thread.currentThread().interrupt();
        }
    }

    /** Survives any failure, and logs only the first of consecutive failures. */
    private void poll() {
        try {
            outbox.webhooksWithDueDeliveries().stream()
                    .filter(activeWebhooks::add)
                    .forEach(webhook -> threads.execute(() -> deliverDue(webhook)));
            isFailing = false;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!isFailing && isRunning()) {
                options.log().error(e);
            }
            isFailing = true;
        }
    }

    private void deliverDue(String webhook) {
        try {
            while (isRunning()) {
                Optional<WebhookDelivery> next = outbox.claim(webhook);
                if (next.isEmpty()) {
                    return;
                }
                attemptRunner.attempt(next.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            options.log().error(e);
        } finally {
            activeWebhooks.remove(webhook);
        }
    }

    private boolean isRunning() {
        return stop.getCount() > 0;
    }
}
