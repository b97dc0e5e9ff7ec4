package dev.parley.provider.internal.guard;

import java.util.function.LongSupplier;

/** Keeps one thread's work to a share of its time, so that a busy service does not pay for checks with its throughput. */
final class Allowance {
    private static final long SECOND = 1_000_000_000;

    /** The first checks load classes and compile schemas. */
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

    /** Books some nanoseconds of work, and returns how many to pause for: at most a second, since a stall is not work. */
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
