package dev.parley.junit5.internal.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.mock.internal.probe.ProbeMutation;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Reruns one test silently and with a timeout, because a client may wait or loop forever when a field is missing. */
public final class TimeLimitedTestRerunner {
    private static final Duration FIRST_RUN_TIMEOUT = Duration.ofMinutes(10);
    private static final Duration GRACE_PERIOD = Duration.ofSeconds(10);

    private final SingleTestLauncher launcher;
    private final String test;
    private Optional<Duration> timeout;
    private boolean isFirst = true;

    public TimeLimitedTestRerunner(ExtensionContext root, String test, Optional<Duration> timeout) {
        this.launcher = new SingleTestLauncher(root);
        this.test = test;
        this.timeout = timeout;
    }

    public boolean passes(ProbeMutation mutation) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        PrintStream discard = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        long start = System.nanoTime();
        System.setOut(discard);
        System.setErr(discard);
        try {
            return passesWithin(isFirst ? FIRST_RUN_TIMEOUT : timeout.orElseThrow(), mutation);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ParleyException("was interrupted.", e);
        } finally {
            System.setOut(out);
            System.setErr(err);
            timeout = timeout.or(() -> Optional.of(GRACE_PERIOD.plusNanos(5 * (System.nanoTime() - start))));
            isFirst = false;
        }
    }

    private boolean passesWithin(Duration limit, ProbeMutation mutation) throws InterruptedException {
        FutureTask<Boolean> run = new FutureTask<>(() -> launcher.passes(new ProbeRerun(test, mutation)));
        Thread thread = new Thread(run, "parley-probe");
        thread.setDaemon(true);
        thread.start();
        try {
            return run.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw new ParleyException("cannot be run again by JUnit's launcher: " + e.getCause() + ".", e);
        } catch (TimeoutException e) {
            mutation.cancel();
            thread.interrupt();
            thread.join(GRACE_PERIOD.toMillis());
            if (thread.isAlive()) {
                throw new ParleyException(
                        "did not end without some fields, not even when it was interrupted. Declare them with reads(...).",
                        e);
            }
            return false;
        }
    }
}
