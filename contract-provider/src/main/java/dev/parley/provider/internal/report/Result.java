package dev.parley.provider.internal.report;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.validation.Violation;
import java.util.List;

/**
 * One line of a report. It holds no secret.
 *
 * @param id what tells it from the others of its kind, on every run
 * @param status the one that came, or 0
 * @param message the whole failure, or why it was skipped, or empty text
 * @param consumer empty text if there is none, as is {@code file}
 */
public record Result(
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

    /** From the one that says least to the one that says most. */
    public enum Verdict {
        SKIPPED,
        PASSED,
        FAILED
    }

    public static Result generated(
            String id,
            String operation,
            String title,
            Verdict verdict,
            int status,
            String message,
            List<? extends Violation> violations,
            long millis) {
        return new Result(
                Kind.GENERATED,
                id,
                operation,
                title,
                verdict,
                status,
                message,
                List.copyOf(violations),
                millis,
                "",
                "");
    }

    /** Whether it has this verdict, and is no preview. */
    public boolean countsAs(Verdict wanted) {
        return kind != Kind.DRAFT && verdict == wanted;
    }

    /** A word for the verdict, such as "would fail" for a draft. */
    public String label() {
        if (kind == Kind.DRAFT && verdict != Verdict.SKIPPED) {
            return verdict == Verdict.PASSED ? "would pass" : "would fail";
        }
        return StoredFixture.word(verdict);
    }
}
