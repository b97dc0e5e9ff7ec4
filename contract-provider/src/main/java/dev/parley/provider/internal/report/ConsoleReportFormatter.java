package dev.parley.provider.internal.report;

import dev.parley.provider.internal.report.ResponseCoverage.OperationCoverage;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Formats results and coverage for the console. */
public final class ConsoleReportFormatter {
    private static final int MAX_ROUTE_WIDTH = 50;

    private ConsoleReportFormatter() {}

    /** Returns one line, followed by the failure message if there is one. */
    public static String format(VerificationReportEntry result) {
        String line = (result.countsAs(Verdict.FAILED) ? "FAILED" : result.label()) + "  " + result.title();
        if (result.verdict() == Verdict.FAILED) {
            return line + "\n\n" + result.message() + "\n";
        }
        return result.verdict() == Verdict.SKIPPED ? line + ": " + result.message() : line;
    }

    /** Lists each operation, with the kinds of test that covered each of its responses. */
    public static String format(ResponseCoverage coverage) {
        int width = coverage.operations().stream()
                .mapToInt(operation -> operation.route().length())
                .filter(length -> length <= MAX_ROUTE_WIDTH)
                .max()
                .orElse(0);
        StringJoiner lines = new StringJoiner("\n").add("Coverage: " + coverage);
        for (OperationCoverage operation : coverage.operations()) {
            String padding = " ".repeat(Math.max(0, width - operation.route().length()));
            String responses = operation.responses().stream()
                    .filter(response -> response.isCounted() || response.isReached())
                    .map(response -> response.status() + " " + (response.isReached() ? response.kinds("+") : "MISSED"))
                    .collect(Collectors.joining("  "));
            lines.add("  " + operation.route() + padding + "  " + responses);
        }
        return lines.toString();
    }
}
