package dev.parley.manifest.internal.runtime;

import dev.parley.internal.fixture.StoredFixture;
import java.util.List;

/**
 * The outcome of one check.
 *
 * @param subject the interface or configuration that it is about, if any
 */
public record Condition(Check check, String subject, Status status, String message, List<String> details) {
    /** From best to worst. */
    public enum Status {
        SKIPPED,
        PASSED,
        UNKNOWN,
        FAILED;

        @Override
        public String toString() {
            return StoredFixture.word(this);
        }
    }
}
