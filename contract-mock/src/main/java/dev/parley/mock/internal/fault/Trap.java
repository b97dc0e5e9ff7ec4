package dev.parley.mock.internal.fault;

import dev.parley.mock.MockFault;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** One injection of a fault. A fault that is injected twice has two instances, each with its own count. */
public final class Trap {
    private final Trouble trouble;
    private final AtomicInteger mostStrikes = new AtomicInteger();

    public Trap(MockFault fault) {
        this.trouble = (Trouble) fault;
    }

    Trouble trouble() {
        return trouble;
    }

    void noteStrikes(int inOneTest) {
        mostStrikes.accumulateAndGet(inOneTest, Math::max);
    }

    /**
     * Returns the end of a message if the fault was triggered less often than specified. A fault with a rate below 1 is
     * not checked.
     */
    public Optional<String> shortfall() {
        int strikes = mostStrikes.get();
        if (trouble.share() < 1 || strikes >= Math.max(1, trouble.limit())) {
            return Optional.empty();
        }
        return Optional.of("injects a " + trouble + ", which "
                + (strikes == 0 ? "was never triggered." : "was triggered only " + strikes + " of " + trouble.limit() + " times."));
    }
}
