package dev.parley.junit5.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.mock.internal.probe.Trial;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Reruns one test many times with its output suppressed. Each run has a timeout, because a client may wait or loop
 * forever when a field is missing.
 */
final class Reruns {
    private static final Duration FIRST_PATIENCE = Duration.ofMinutes(10);
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final Relaunch launcher;
    private final String test;
    private Optional<Duration> patience;
    private boolean isFirst = true;

    Reruns(Relaunch launcher, String test, Optional<Duration> timeout) {
        this.launcher = launcher;
        this.test = test;
        this.patience = timeout;
    }

    boolean passes(Trial trial) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        long start = System.nanoTime();
        System.setOut(nowhere);
        System.setErr(nowhere);
        try {
            return passesWithin(isFirst ? FIRST_PATIENCE : patience.orElseThrow(), trial);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ParleyException("was interrupted.", e);
        } finally {
            System.setOut(out);
            System.setErr(err);
            patience = patience.or(() -> Optional.of(GRACE.plusNanos(5 * (System.nanoTime() - start))));
            isFirst = false;
        }
    }

    private boolean passesWithin(Duration limit, Trial trial) throws InterruptedException {
        FutureTask<Boolean> run = new FutureTask<>(() -> launcher.passes(new Retrial(test, trial)));
        Thread thread = new Thread(run, "parley-probe");
        thread.setDaemon(true);
        thread.start();
        try {
            return run.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw new ParleyException("cannot be run again by JUnit's launcher: " + e.getCause() + ".", e);
        } catch (TimeoutException e) {
            trial.cancel();
            thread.interrupt();
            thread.join(GRACE.toMillis());
            if (thread.isAlive()) {
                throw new ParleyException(
                        "did not end without some fields, not even when it was interrupted. Declare them with reads(...).",
                        e);
            }
            return false;
        }
    }
}
