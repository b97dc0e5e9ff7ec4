package dev.parley.tasks.internal.diff;

import dev.parley.analysis.diff.Change;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Formats a diff for a terminal. The most severe changes come last, so that they are on screen at the end. */
public final class DiffTextFormatter {
    private DiffTextFormatter() {}

    public static String format(DiffResult diff) {
        List<String> lines = new ArrayList<>();
        diff.changes(Change.Level.SAFE)
                .forEach(change -> lines.add(row(
                        "safe", DiffResult.location(change) + ": " + change.message() + "  [" + change.code() + "]")));
        for (Change.Level level : List.of(Change.Level.RISKY, Change.Level.BREAKING)) {
            for (Change change : diff.changes(level)) {
                lines.add("");
                lines.add(row(EnumNames.of(level), DiffResult.location(change) + "  [" + change.code() + "]"));
                lines.add(row("", change.message()));
                diff.details(change).forEach((label, text) -> lines.add(row("", row(label, text))));
                lines.add(row("", row("at", change.file() + ":" + change.line())));
            }
        }
        lines.add("");
        lines.add(diff.summary());
        return (diff.tree().isEmpty() ? "" : diff.tree() + "\n\n")
                + String.join("\n", lines).strip();
    }

    /** Escapes line breaks from a spec's text, because a CI system could read a new line as a command. */
    private static String row(String label, String text) {
        return String.format(Locale.ROOT, "%-9s %s", label, Text.oneLine(text));
    }
}
