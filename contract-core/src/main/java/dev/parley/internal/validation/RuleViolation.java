package dev.parley.internal.validation;

import dev.parley.internal.document.SpecNode;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Violation}. Its source location is computed only when it is needed. */
public record RuleViolation(
        String code, String place, String expected, String actual, Supplier<String> sourceSupplier, boolean isWarning)
        implements Violation {
    /** The {@code actual} text for a missing value. */
    public static final String MISSING = "nothing";

    public static RuleViolation of(String code, String place, String expected, String actual, SpecNode source) {
        return new RuleViolation(code, place, expected, actual, source::location, false);
    }

    public static RuleViolation of(String code, String place, String expected, String actual, String source) {
        return new RuleViolation(code, place, expected, actual, () -> source, false);
    }

    /** Whether any of the violations is not a warning. */
    public static boolean hasErrors(List<? extends Violation> violations) {
        for (Violation violation : violations) {
            if (!violation.isWarning()) {
                return true;
            }
        }
        return false;
    }

    /** Returns text such as "expected a string, but it is missing". */
    public static String message(Violation violation) {
        return "expected " + violation.expected()
                + (violation.actual().equals(MISSING) ? ", but it is missing" : ", got " + violation.actual());
    }

    /** Returns text such as "$.name expected a string, but it is missing". */
    public static String summary(Violation violation) {
        return violation.place() + " " + message(violation);
    }

    public String summaryWithCode() {
        return summary(this) + " (" + code + ")";
    }

    @Override
    public String source() {
        return sourceSupplier.get();
    }

    public RuleViolation withPlace(String other) {
        return new RuleViolation(code, other, expected, actual, sourceSupplier, isWarning);
    }

    public RuleViolation withValues(String otherExpected, String otherActual) {
        return new RuleViolation(code, place, otherExpected, otherActual, sourceSupplier, isWarning);
    }

    public RuleViolation asWarning() {
        return new RuleViolation(code, place, expected, actual, sourceSupplier, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleViolation that && equalityKey().equals(that.equalityKey());
    }

    @Override
    public int hashCode() {
        return equalityKey().hashCode();
    }

    @Override
    public String toString() {
        return ViolationTable.format(List.of(this), "");
    }

    private List<Object> equalityKey() {
        return List.of(code, place, expected, actual, isWarning);
    }
}
