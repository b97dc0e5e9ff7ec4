package dev.parley.cli.internal.registry;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a command wait for SIGTERM or Ctrl-C, and keeps the JVM alive until the command closes it. */
final class ShutdownSignal implements AutoCloseable {
    /** A hanging database must not stop the process from exiting. */
    private static final int TIMEOUT_SECONDS = 40;

    private final CountDownLatch requested = new CountDownLatch(1);
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final Thread hook = new Thread(
            () -> {
                requested.countDown();
                done.completeOnTimeout(false, TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
            },
            "parley-shutdown");
    private boolean wasInterrupted;

    ShutdownSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /**
     * Also returns on an interrupt. The interrupt flag is restored only in {@link #close}, so that resources that close
     * earlier can wait for their work.
     */
    void await() {
        try {
            requested.await();
        } catch (InterruptedException e) {
            wasInterrupted = true;
        }
    }

    @Override
    public void close() {
        done.complete(true);
        if (requested.getCount() > 0) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
