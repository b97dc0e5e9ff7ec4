package dev.parley.mock.internal.fault;

import dev.parley.mock.internal.server.ResponseDeliveryMode;
import dev.parley.mock.internal.server.ResponseDeliveryMode.Completion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Decides which faults apply to each request of one test. The same seed and requests give the same faults. */
public final class FaultSelector {
    private final long seed;
    private final Map<FaultInjection, Integer> counts = new HashMap<>();
    private @Nullable SplittableRandom random;

    public FaultSelector(long seed) {
        this.seed = seed;
    }

    /** Delays add up. Only the first failure that is below its limit applies, so several failures occur in sequence. */
    public AppliedFaults select(List<FaultInjection> injections) {
        return injections.isEmpty() ? AppliedFaults.NONE : selectAndCount(injections);
    }

    public synchronized void clear() {
        counts.clear();
        random = null;
    }

    private synchronized AppliedFaults selectAndCount(List<FaultInjection> injections) {
        List<FaultDefinition> triggered = new ArrayList<>();
        Duration delay = Duration.ZERO;
        Duration drip = Duration.ZERO;
        Completion completion = Completion.WHOLE;
        boolean hasFailed = false;
        for (FaultInjection injection : injections) {
            FaultDefinition fault = injection.definition();
            if (!(hasFailed && fault.kind().isFailure()) && tryTrigger(injection)) {
                triggered.add(fault);
                hasFailed |= fault.kind().isFailure();
                switch (fault.kind()) {
                    case DELAY -> delay = delay.plusNanos(randomNanos(fault.min(), fault.max()));
                    case DRIP -> drip = drip.plus(fault.min());
                    case DROP -> completion = Completion.DROPPED;
                    case TRUNCATE -> completion = Completion.TRUNCATED;
                    case STATUS -> {}
                }
            }
        }
        return new AppliedFaults(triggered, new ResponseDeliveryMode(delay, drip, completion));
    }

    private boolean tryTrigger(FaultInjection injection) {
        FaultDefinition fault = injection.definition();
        boolean hasReachedLimit = fault.limit() > 0 && counts.getOrDefault(injection, 0) >= fault.limit();
        if (hasReachedLimit || (fault.probability() < 1 && random().nextDouble() >= fault.probability())) {
            return false;
        }
        injection.updateTriggerCount(counts.merge(injection, 1, (count, one) -> Math.max(count, count + one)));
        return true;
    }

    private long randomNanos(Duration min, Duration max) {
        return random().nextLong(min.toNanos(), max.toNanos() + 1);
    }

    private SplittableRandom random() {
        if (random == null) {
            random = new SplittableRandom(seed);
        }
        return random;
    }
}
