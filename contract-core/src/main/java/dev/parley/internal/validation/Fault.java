package dev.parley.internal.validation;

import dev.parley.internal.document.Node;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Violation}. Its source location is computed only when it is needed. */
public record Fault(
        String code, String place, String expected, String actual, Supplier<String> origin, boolean isWarning)
        implements Violation {
    /** The {@code actual} text for a missing value. */
    public static final String NOTHING = "nothing";

    public static Fault of(String code, String place, String expected, String actual, Node source) {
        return new Fault(code, place, expected, actual, source::location, false);
    }

    public static Fault of(String code, String place, String expected, String actual, String source) {
        return new Fault(code, place, expected, actual, () -> source, false);
    }

    /** Whether any of the violations is not a warning. */
    public static boolean anyFails(List<? extends Violation> violations) {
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
                + (violation.actual().equals(NOTHING) ? ", but it is missing" : ", got " + violation.actual());
    }

    @Override
    public String source() {
        return origin.get();
    }

    public Fault asWarning() {
        return new Fault(code, place, expected, actual, origin, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fault that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return FaultTable.of(List.of(this), "");
    }

    private List<Object> identity() {
        return List.of(code, place, expected, actual, isWarning);
    }
}
