package dev.parley.mock.internal.fault;

import dev.parley.mock.MockFault;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** One injection of a fault. The same fault injected twice is two traps, each with a count of its own. */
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

    /** How it struck less than it was meant to, as the end of a sentence. Nothing is asked of a fault left to chance. */
    public Optional<String> shortfall() {
        int strikes = mostStrikes.get();
        if (trouble.share() < 1 || strikes >= Math.max(1, trouble.limit())) {
            return Optional.empty();
        }
        return Optional.of("injects a " + trouble + ", which "
                + (strikes == 0 ? "never struck." : "struck only " + strikes + " of " + trouble.limit() + " times."));
    }
}
