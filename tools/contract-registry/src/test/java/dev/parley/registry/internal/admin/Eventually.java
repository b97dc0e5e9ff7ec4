package dev.parley.registry.internal.admin;

import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Waits for what another thread or process does. */
public final class Eventually {
    private Eventually() {}

    /** Returns once the assertions pass; if they never do, throws their last failure. */
    public static void holds(Runnable assertions) {
        Instant limit = Instant.now().plusSeconds(60);
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError e) {
                if (Instant.now().isAfter(limit)) {
                    throw e;
                }
                LockSupport.parkNanos(20_000_000);
            }
        }
    }
}
