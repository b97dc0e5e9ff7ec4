package dev.parley.manifest.internal.runtime;

import dev.parley.internal.text.EnumNames;
import java.util.List;

/**
 * The result of one runtime check.
 *
 * @param subject the interface or configuration that was checked, if any
 */
public record RuntimeCheckResult(
        RuntimeCheckKind check, String subject, Status status, String message, List<String> details) {
    /** From best to worst. */
    public enum Status {
        SKIPPED,
        PASSED,
        UNKNOWN,
        FAILED;

        @Override
        public String toString() {
            return EnumNames.of(this);
        }
    }
}
