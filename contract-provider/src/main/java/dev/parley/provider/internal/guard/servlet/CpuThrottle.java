package dev.parley.provider.internal.guard.servlet;

import java.util.function.LongSupplier;

/** Limits one thread's work to a fraction of its time, so that validation does not slow down a busy service. */
final class CpuThrottle {
    private static final long SECOND_NANOS = 1_000_000_000;

    /** Extra time for the first checks, which load classes and compile schemas. */
    private static final long WARM_UP_NANOS = 3 * SECOND_NANOS;

    /** Shorter pauses would cost more than they save. */
    private static final long MIN_PAUSE_NANOS = SECOND_NANOS / 20;

    private final double share;
    private final LongSupplier clock;
    private double creditNanos = WARM_UP_NANOS;
    private long lastNanos;

    CpuThrottle(double share, LongSupplier clock) {
        this.share = share;
        this.clock = clock;
        this.lastNanos = clock.getAsLong();
    }

    /** Records work and returns the nanoseconds to pause: at most a second, because a stall is not work. */
    long recordWork(long nanos) {
        long now = clock.getAsLong();
        creditNanos = Math.min(creditNanos + (now - lastNanos) * share, Math.max(creditNanos, SECOND_NANOS * share));
        creditNanos = Math.max(creditNanos - nanos, -SECOND_NANOS * share);
        lastNanos = now;
        if (share == 0) {
            return creditNanos > 0 ? 0 : SECOND_NANOS;
        }
        return creditNanos > -MIN_PAUSE_NANOS * share ? 0 : (long) (-creditNanos / share);
    }
}
