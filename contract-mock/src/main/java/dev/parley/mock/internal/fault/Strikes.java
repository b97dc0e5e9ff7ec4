package dev.parley.mock.internal.fault;

import dev.parley.mock.internal.server.Manner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Decides which faults apply to each request of one test. The same seed and requests give the same faults. */
public final class Strikes {
    private final long seed;
    private final Map<Trap, Integer> counts = new HashMap<>();
    private @Nullable SplittableRandom dice;

    public Strikes(long seed) {
        this.seed = seed;
    }

    /**
     * Delays are added together. Only the first failure that has not reached its limit applies, so several failures
     * occur in sequence.
     */
    public Mishap among(List<Trap> traps) {
        return traps.isEmpty() ? Mishap.NONE : roll(traps);
    }

    public synchronized void clear() {
        counts.clear();
        dice = null;
    }

    private synchronized Mishap roll(List<Trap> traps) {
        List<Trouble> struck = new ArrayList<>();
        Manner manner = Manner.PLAIN;
        boolean hasFailed = false;
        for (Trap trap : traps) {
            Trouble trouble = trap.trouble();
            if (!(hasFailed && trouble.kind().isFailure()) && strikes(trap)) {
                struck.add(trouble);
                manner = with(trouble, manner);
                hasFailed |= trouble.kind().isFailure();
            }
        }
        return new Mishap(struck, manner);
    }

    private boolean strikes(Trap trap) {
        Trouble trouble = trap.trouble();
        boolean isUsedUp = trouble.limit() > 0 && counts.getOrDefault(trap, 0) >= trouble.limit();
        if (isUsedUp || (trouble.share() < 1 && dice().nextDouble() >= trouble.share())) {
            return false;
        }
        trap.noteStrikes(counts.merge(trap, 1, (count, one) -> Math.max(count, count + one)));
        return true;
    }

    private Manner with(Trouble trouble, Manner manner) {
        return switch (trouble.kind()) {
            case DELAY ->
                new Manner(
                        manner.delay()
                                .plusNanos(dice().nextLong(
                                                trouble.least().toNanos(),
                                                trouble.most().toNanos() + 1)),
                        manner.drip(),
                        manner.ending());
            case DRIP -> new Manner(manner.delay(), manner.drip().plus(trouble.least()), manner.ending());
            case DROP -> new Manner(manner.delay(), manner.drip(), Manner.Ending.DROPPED);
            case TRUNCATE -> new Manner(manner.delay(), manner.drip(), Manner.Ending.TRUNCATED);
            case STATUS -> manner;
        };
    }

    private SplittableRandom dice() {
        if (dice == null) {
            dice = new SplittableRandom(seed);
        }
        return dice;
    }
}
