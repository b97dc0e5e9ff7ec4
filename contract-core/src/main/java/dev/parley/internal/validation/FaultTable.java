package dev.parley.internal.validation;

import dev.parley.internal.text.Text;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Formats violations in aligned columns: location, message, then source and code. */
public final class FaultTable {
    private static final int WIDEST_PLACE = 40;
    private static final int WIDEST_MESSAGE = 60;

    private FaultTable() {}

    /** Returns one line for each violation, prefixed with {@code indent}, without a final line feed. */
    public static String of(List<? extends Violation> violations, String indent) {
        int placeWidth = width(violations, Violation::place, WIDEST_PLACE);
        int messageWidth = width(violations, FaultTable::message, WIDEST_MESSAGE);
        StringJoiner lines = new StringJoiner("\n");
        for (Violation violation : violations) {
            String note =
                    violation.source().isEmpty() ? violation.code() : violation.source() + ", " + violation.code();
            String line =
                    padded(violation.place(), placeWidth) + padded(message(violation), messageWidth) + "(" + note + ")";
            lines.add(indent + Text.printable(line).replace("\n", "\\n"));
        }
        return lines.toString();
    }

    private static String message(Violation violation) {
        return (violation.isWarning() ? "warning: " : "") + Fault.message(violation);
    }

    private static int width(List<? extends Violation> violations, Function<Violation, String> column, int widest) {
        return violations.stream()
                .map(column)
                .mapToInt(String::length)
                .filter(length -> length <= widest)
                .max()
                .orElse(0);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()) + 2);
    }
}
