package dev.parley.provider.internal.guard;

import java.util.function.LongSupplier;

/**
 * Limits one thread's work to a fraction of its time, so that validation does not reduce the throughput of a busy
 * service.
 */
final class Allowance {
    private static final long SECOND = 1_000_000_000;

    /** Extra time for the first checks, which load classes and compile schemas. */
    private static final long WARM_UP = 3 * SECOND;

    /** Shorter pauses would cost more than they save. */
    private static final long SHORTEST_PAUSE = SECOND / 20;

    private final double share;
    private final LongSupplier clock;
    private double credit = WARM_UP;
    private long last;

    Allowance(double share, LongSupplier clock) {
        this.share = share;
        this.clock = clock;
        this.last = clock.getAsLong();
    }

    /**
     * Records nanoseconds of work and returns how many nanoseconds to pause. The pause is at most a second, because a
     * stall is not work.
     */
    long spend(long nanos) {
        long now = clock.getAsLong();
        credit = Math.min(credit + (now - last) * share, Math.max(credit, SECOND * share));
        credit = Math.max(credit - nanos, -SECOND * share);
        last = now;
        if (share == 0) {
            return credit > 0 ? 0 : SECOND;
        }
        return credit > -SHORTEST_PAUSE * share ? 0 : (long) (-credit / share);
    }
}
