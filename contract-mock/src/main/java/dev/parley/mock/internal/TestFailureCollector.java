package dev.parley.mock.internal;

import java.util.ArrayList;
import java.util.List;

/** Collects the reasons why a test fails, so that they are reported together. */
public final class TestFailureCollector {
    private final List<String> reasons = new ArrayList<>();

    void add(String reason) {
        reasons.add(reason);
    }

    public void throwIfAny() {
        if (!reasons.isEmpty()) {
            throw new AssertionError(String.join("\n", reasons));
        }
    }

    /**
     * Returns an error with the collected reasons and {@code thrown} as its cause, or {@code thrown} itself if there
     * are no reasons.
     */
    public Throwable wrap(Throwable thrown) {
        return reasons.isEmpty() ? thrown : new AssertionError(String.join("\n", reasons), thrown);
    }
}
