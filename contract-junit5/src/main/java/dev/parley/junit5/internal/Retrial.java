package dev.parley.junit5.internal;

import dev.parley.mock.internal.probe.Trial;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * One rerun of a test by the probe. The extension in that run finds it through a configuration parameter.
 *
 * @param test the unique id of the test whose responses are changed
 */
record Retrial(String test, Trial trial) {
    static final String KEY = "dev.parley.retrial";

    private static final Map<String, Retrial> RUNNING = new ConcurrentHashMap<>();
    private static final AtomicLong TICKETS = new AtomicLong();

    static Optional<Retrial> find(String ticket) {
        return Optional.ofNullable(RUNNING.get(ticket));
    }

    /** Registers this rerun while {@code launch} runs, and passes it the value for {@link #KEY}. */
    void during(Consumer<String> launch) {
        String ticket = Long.toString(TICKETS.incrementAndGet());
        RUNNING.put(ticket, this);
        try {
            launch.accept(ticket);
        } finally {
            RUNNING.remove(ticket);
        }
    }
}
