package dev.parley.registry.internal.webhooks;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Sends the outbox's deliveries in the background. Each webhook has a thread, so a slow receiver delays no other. */
final class WebhookDispatcher implements AutoCloseable {
    private static final long MAX_POLL_INTERVAL_MILLIS = 500;
    private static final int SHUTDOWN_SECONDS = 5;

    private final DeliveryAttemptRunner runner;
    private final Set<String> activeWebhooks = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "parley-webhooks");
        thread.setDaemon(true);
        return thread;
    });
    private boolean isFailing;

    WebhookDispatcher(DeliveryAttemptRunner runner) {
        this.runner = runner;
    }

    void start() {
        threads.execute(() -> {
            Duration retryDelay = runner.options().timings().firstRetryDelay();
            long pollInterval = Math.min(MAX_POLL_INTERVAL_MILLIS, retryDelay.toMillis());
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
            runner.outbox().webhooksWithDueDeliveries().stream()
                    .filter(activeWebhooks::add)
                    .forEach(webhook -> threads.execute(() -> deliverDue(webhook)));
            isFailing = false;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!isFailing && isRunning()) {
                runner.options().log().error(e);
            }
            isFailing = true;
        }
    }

    private void deliverDue(String webhook) {
        try {
            while (isRunning()) {
                Optional<WebhookDelivery> next = runner.outbox().claim(webhook);
                if (next.isEmpty()) {
                    return;
                }
                runner.attempt(next.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            runner.options().log().error(e);
        } finally {
            activeWebhooks.remove(webhook);
        }
    }

    private boolean isRunning() {
        return stop.getCount() > 0;
    }
}
