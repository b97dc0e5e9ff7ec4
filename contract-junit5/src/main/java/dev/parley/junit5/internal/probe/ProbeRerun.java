package dev.parley.junit5.internal.probe;

import dev.parley.mock.internal.probe.ProbeMutation;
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
public record ProbeRerun(String test, ProbeMutation mutation) {
    public static final String KEY = "dev.parley.retrial";

    private static final Map<String, ProbeRerun> RUNNING = new ConcurrentHashMap<>();
    private static final AtomicLong NEXT_ID = new AtomicLong();

    public static Optional<ProbeRerun> find(String id) {
        return Optional.ofNullable(RUNNING.get(id));
    }

    /** Registers this rerun while {@code launch} runs, and passes it the value for {@link #KEY}. */
    void runRegistered(Consumer<String> launch) {
        String id = Long.toString(NEXT_ID.incrementAndGet());
        RUNNING.put(id, this);
        try {
            launch.accept(id);
        } finally {
            RUNNING.remove(id);
        }
    }
}
