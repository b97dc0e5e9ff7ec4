package dev.parley.mock.internal;

import java.util.ArrayList;
import java.util.List;

/** Gathers the reasons why a test fails, so that it is told of all at once. */
public final class Verdict {
    private final List<String> reasons = new ArrayList<>();

    void add(String reason) {
        reasons.add(reason);
    }

    /** Throws if there is any reason. */
    public void enforce() {
        if (!reasons.isEmpty()) {
            throw new AssertionError(String.join("\n", reasons));
        }
    }

    /** What the test threw, behind the reasons if there are any. */
    public Throwable leading(Throwable thrown) {
        return reasons.isEmpty() ? thrown : new AssertionError(String.join("\n", reasons), thrown);
    }
}
