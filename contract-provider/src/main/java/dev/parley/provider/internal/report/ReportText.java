package dev.parley.provider.internal.report;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.provider.internal.report.Result.Verdict;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Formats results and coverage for the console. */
public final class ReportText {
    private static final int WIDEST_ROUTE = 50;

    private ReportText() {}

    /** Returns one line, followed by the failure message if there is one. */
    public static String of(Result result) {
        String line = (result.countsAs(Verdict.FAILED) ? "FAILED" : result.label()) + "  " + result.title();
        if (result.verdict() == Verdict.FAILED) {
            return line + "\n\n" + result.message() + "\n";
        }
        return result.verdict() == Verdict.SKIPPED ? line + ": " + result.message() : line;
    }

    /** Lists each operation, with the kinds of test that covered each of its responses. */
    public static String of(Coverage coverage) {
        int width = coverage.operations().stream()
                .mapToInt(row -> row.route().length())
                .filter(length -> length <= WIDEST_ROUTE)
                .max()
                .orElse(0);
        StringJoiner lines = new StringJoiner("\n").add("Coverage: " + coverage);
        for (Coverage.Row row : coverage.operations()) {
            lines.add("  " + row.route()
                    + " ".repeat(Math.max(0, width - row.route().length())) + "  "
                    + row.responses().stream()
                            .filter(cell -> cell.isCounted() || cell.isReached())
                            .map(cell -> cell.status() + " " + (cell.isReached() ? kinds(cell) : "MISSED"))
                            .collect(Collectors.joining("  ")));
        }
        return lines.toString();
    }

    static String kinds(Coverage.Cell cell) {
        return cell.reachedBy().stream().map(StoredFixture::word).collect(Collectors.joining("+"));
    }
}
