package dev.parley.mock.internal.fault;

import dev.parley.mock.MockFault;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** One injection of a fault. A fault that is injected twice has two instances, each with its own count. */
public final class FaultInjection {
    private final FaultDefinition definition;
    private final AtomicInteger maxTriggerCount = new AtomicInteger();

    public FaultInjection(MockFault fault) {
        this.definition = (FaultDefinition) fault;
    }

    FaultDefinition definition() {
        return definition;
    }

    void updateTriggerCount(int inOneTest) {
        maxTriggerCount.accumulateAndGet(inOneTest, Math::max);
    }

    /** Returns the end of a message if the fault was triggered too few times. A rate below 1 is not checked. */
    public Optional<String> unusedMessage() {
        int count = maxTriggerCount.get();
        if (definition.probability() < 1 || count >= Math.max(1, definition.limit())) {
            return Optional.empty();
        }
        String triggered =
                count == 0 ? "never triggered" : "triggered only " + count + " of " + definition.limit() + " times";
        return Optional.of("injects a " + definition + ", which was " + triggered + ".");
    }
}
