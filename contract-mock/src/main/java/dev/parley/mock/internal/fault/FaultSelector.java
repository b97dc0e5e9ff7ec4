package dev.parley.mock.internal.fault;

import dev.parley.mock.internal.server.ResponseDeliveryMode;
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

    /**
     * Delays are added together. Only the first failure that has not reached its limit applies, so several failures
     * occur in sequence.
     */
    public AppliedFaults select(List<FaultInjection> injections) {
        return injections.isEmpty() ? AppliedFaults.NONE : selectAndCount(injections);
    }

    public synchronized void clear() {
        counts.clear();
        random = null;
    }

    private synchronized AppliedFaults selectAndCount(List<FaultInjection> injections) {
        List<FaultDefinition> triggered = new ArrayList<>();
        ResponseDeliveryMode deliveryMode = ResponseDeliveryMode.IMMEDIATE;
        boolean hasFailed = false;
        for (FaultInjection injection : injections) {
            FaultDefinition definition = injection.definition();
            if (!(hasFailed && definition.kind().isFailure()) && tryTrigger(injection)) {
                triggered.add(definition);
                deliveryMode = applyTo(definition, deliveryMode);
                hasFailed |= definition.kind().isFailure();
            }
        }
        return new AppliedFaults(triggered, deliveryMode);
    }

    private boolean tryTrigger(FaultInjection injection) {
        FaultDefinition definition = injection.definition();
        boolean hasReachedLimit = definition.limit() > 0 && counts.getOrDefault(injection, 0) >= definition.limit();
        if (hasReachedLimit || (definition.probability() < 1 && random().nextDouble() >= definition.probability())) {
            return false;
        }
        injection.updateTriggerCount(counts.merge(injection, 1, (count, one) -> Math.max(count, count + one)));
        return true;
    }

    private ResponseDeliveryMode applyTo(FaultDefinition definition, ResponseDeliveryMode deliveryMode) {
        return switch (definition.kind()) {
            case DELAY ->
                new ResponseDeliveryMode(
                        deliveryMode
                                .delay()
                                .plusNanos(random().nextLong(
                                                definition.minDuration().toNanos(),
                                                definition.maxDuration().toNanos() + 1)),
                        deliveryMode.drip(),
                        deliveryMode.completion());
            case DRIP ->
                new ResponseDeliveryMode(
                        deliveryMode.delay(),
                        deliveryMode.drip().plus(definition.minDuration()),
                        deliveryMode.completion());
            case DROP ->
                new ResponseDeliveryMode(
                        deliveryMode.delay(), deliveryMode.drip(), ResponseDeliveryMode.Completion.DROPPED);
            case TRUNCATE ->
                new ResponseDeliveryMode(
                        deliveryMode.delay(), deliveryMode.drip(), ResponseDeliveryMode.Completion.TRUNCATED);
            case STATUS -> deliveryMode;
        };
    }

    private SplittableRandom random() {
        if (random == null) {
            random = new SplittableRandom(seed);
        }
        return random;
    }
}
