package dev.parley.cli.internal.registry;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tells a command of SIGTERM or Ctrl-C, and keeps the JVM alive until it is closed. */
final class Shutdown implements AutoCloseable {
    /** A database that hangs must not make the process deaf to its signal. */
    private static final int LONGEST_SECONDS = 40;

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final Thread hook = new Thread(
            () -> {
                asked.countDown();
                done.completeOnTimeout(false, LONGEST_SECONDS, TimeUnit.SECONDS).join();
            },
            "parley-shutdown");
    private boolean wasInterrupted;

    Shutdown() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** An interrupt ends it too. That is passed on only at the end, so that what closes before can wait for its work. */
    void await() {
        try {
            asked.await();
        } catch (InterruptedException e) {
            wasInterrupted = true;
        }
    }

    @Override
    public void close() {
        done.complete(true);
        if (asked.getCount() > 0) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
