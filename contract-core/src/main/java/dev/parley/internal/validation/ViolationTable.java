package dev.parley.internal.validation;

import dev.parley.internal.text.Text;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Formats violations in aligned columns: location, message, then source and code. */
public final class ViolationTable {
    private static final int MAX_LOCATION_WIDTH = 40;
    private static final int MAX_MESSAGE_WIDTH = 60;

    private ViolationTable() {}

    /** Returns one line for each violation, prefixed with {@code indent}, without a final line feed. */
    public static String format(List<? extends Violation> violations, String indent) {
        int locationWidth = width(violations, Violation::place, MAX_LOCATION_WIDTH);
        int messageWidth = width(violations, ViolationTable::message, MAX_MESSAGE_WIDTH);
        StringJoiner lines = new StringJoiner("\n");
        for (Violation violation : violations) {
            String note =
                    violation.source().isEmpty() ? violation.code() : violation.source() + ", " + violation.code();
            String line = padded(violation.place(), locationWidth) + padded(message(violation), messageWidth) + "("
                    + note + ")";
            lines.add(indent + Text.oneLine(line));
        }
        return lines.toString();
    }

    private static String message(Violation violation) {
        return (violation.isWarning() ? "warning: " : "") + RuleViolation.message(violation);
    }

    private static int width(List<? extends Violation> violations, Function<Violation, String> column, int maxWidth) {
        IntStream lengths = violations.stream().map(column).mapToInt(String::length);
        return lengths.filter(length -> length <= maxWidth).max().orElse(0);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()) + 2);
    }
}
