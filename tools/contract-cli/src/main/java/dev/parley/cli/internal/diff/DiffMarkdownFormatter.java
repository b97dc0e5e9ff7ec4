package dev.parley.cli.internal.diff;

import dev.parley.analysis.diff.Change;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.tasks.internal.diff.DiffResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Formats a diff as a pull request comment. Spec text goes in code spans, so it creates no link or mention. */
final class DiffMarkdownFormatter {
    /** GitHub refuses a comment of more than 65,536 characters. */
    private static final int MAX_LENGTH = 60_000;

    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private DiffMarkdownFormatter() {}

    static String format(DiffResult diff) {
        StringBuilder page = new StringBuilder("## API changes\n\n" + diff.summary() + "\n");
        int leftOut = 0;
        Change.Level section = null;
        for (Change change : diff.changes()) {
            String item = item(diff, change);
            if (leftOut > 0 || page.length() + item.length() > MAX_LENGTH) {
                leftOut++;
                continue;
            }
            if (change.level() != section) {
                section = change.level();
                page.append("\n### " + Text.capitalize(EnumNames.of(section)) + "\n\n");
            }
            page.append(item);
        }
        if (leftOut > 0) {
            page.append("\nTo fit the size limit, " + Text.count(leftOut, "change")
                    + " left out. `parley diff` lists all.");
        }
        return page.toString().strip();
    }

    private static String item(DiffResult diff, Change change) {
        StringBuilder item = new StringBuilder("- **" + change.code() + "** " + codeSpan(DiffResult.location(change))
                + "\n  - " + codeSpan(change.message()) + "\n");
        diff.details(change)
                .forEach((label, text) ->
                        item.append("  - " + label + ": " + (label.equals("advice") ? text : codeSpan(text)) + "\n"));
        return item.toString();
    }

    /** CommonMark section 6.1: a code span ends only at a run of backticks of the same length as its opening run. */
    private static String codeSpan(String text) {
        IntStream runLengths = BACKTICKS.matcher(text).results().mapToInt(run -> run.end() - run.start());
        String fence = "`".repeat(1 + runLengths.max().orElse(0));
        String padding = fence.length() > 1 ? " " : "";
        return fence + padding + text.replaceAll("\\R", " ") + padding + fence;
    }
}
