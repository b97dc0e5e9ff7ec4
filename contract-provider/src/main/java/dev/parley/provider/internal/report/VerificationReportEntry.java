package dev.parley.provider.internal.report;

import dev.parley.internal.text.EnumNames;
import dev.parley.validation.Violation;
import java.util.List;

/**
 * The result of one test in a report. It contains no secrets.
 *
 * @param id identifies it among the entries of its kind, and is the same on every run
 * @param status the response status, or 0 if there was no response
 * @param message the full failure message, the reason for skipping, or an empty string
 * @param consumer an empty string if there is none; the same applies to {@code file}
 */
public record VerificationReportEntry(
        Kind kind,
        String id,
        String operation,
        String title,
        Verdict verdict,
        int status,
        String message,
        List<Violation> violations,
        long millis,
        String consumer,
        String file) {
    public enum Kind {
        FIXTURE,
        DRAFT,
        GENERATED,
        GUARD
    }

    /** In order of precedence when results are merged, lowest first. */
    public enum Verdict {
        SKIPPED,
        PASSED,
        FAILED
    }

    boolean isDraft() {
        return kind == Kind.DRAFT;
    }

    /** Whether it has this verdict and is not a draft. */
    public boolean countsAs(Verdict expected) {
        return !isDraft() && verdict == expected;
    }

    /** The verdict as shown to users, such as "would fail" for a draft. */
    public String label() {
        if (isDraft() && verdict != Verdict.SKIPPED) {
            return verdict == Verdict.PASSED ? "would pass" : "would fail";
        }
        return EnumNames.of(verdict);
    }
}
