package dev.parley.provider.internal.report;

import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the result lists and the coverage table of the HTML report. */
record HtmlReportSections(EscapingMarkupBuilder page) {
    /** A longer list starts collapsed, unless it needs attention. */
    private static final int MAX_EXPANDED_ITEMS = 25;

    void addResults(String heading, List<VerificationReportEntry> results, boolean needsAttention) {
        if (!results.isEmpty()) {
            openSection(heading, results.size(), needsAttention || results.size() <= MAX_EXPANDED_ITEMS);
            results.forEach(this::addResult);
            page.add("</div></details>\n");
        }
    }

    void addCoverage(ResponseCoverage coverage) {
        openSection("Coverage", coverage.operations().size(), true);
        page.add("<table><thead><tr><th>Operation</th><th>Responses, and what reached them</th></tr></thead><tbody>\n");
        for (ResponseCoverage.OperationCoverage operationCoverage : coverage.operations()) {
            page.add(
                    "<tr><td><code><b>{}</b> {}</code><span class=\"note\">{}</span></td><td>",
                    Text.before(operationCoverage.route(), ' '),
                    Text.after(operationCoverage.route(), ' '),
                    operationCoverage.operation());
            for (ResponseCoverage.StatusCoverage statusCoverage : operationCoverage.responses()) {
                page.add(
                        "<span class=\"chip {}\"><b>{}</b> {}</span>",
                        statusCoverage.isReached() ? "passed" : statusCoverage.isCounted() ? "missed" : "none",
                        statusCoverage.status(),
                        statusCoverage.isReached()
                                ? ConsoleReportFormatter.coveringKinds(statusCoverage)
                                        .replace("+", ", ")
                                : statusCoverage.isCounted() ? "missed" : "not counted");
            }
            page.add("</td></tr>\n");
        }
        page.add("</tbody></table></div></details>\n");
    }

    private void openSection(String heading, int count, boolean isExpanded) {
        page.add(
                "<details class=\"section\"{}><summary><h2>{} <span>{}</span></h2></summary><div class=\"card\">\n",
                isExpanded ? " open" : "",
                heading,
                count);
    }

    private void addResult(VerificationReportEntry result) {
        boolean isSkipped = result.verdict() == VerificationReportEntry.Verdict.SKIPPED;
        page.add(
                "<article><div class=\"line\"><span class=\"chip {}\">{}</span><span class=\"title\">{}</span><span class=\"note\">{}</span></div>",
                result.kind() == VerificationReportEntry.Kind.DRAFT
                                && result.verdict() == VerificationReportEntry.Verdict.FAILED
                        ? "skipped"
                        : EnumNames.of(result.verdict()),
                result.label(),
                result.title(),
                isSkipped ? result.message() : EnumNames.of(result.kind()) + " · " + result.millis() + " ms");
        if (!isSkipped && !result.message().isEmpty()) {
            page.add("<pre>{}</pre>", result.message());
        } else if (!result.violations().isEmpty()) {
            page.add(
                    "<pre>{}</pre>",
                    result.violations().stream().map(Violation::toString).collect(Collectors.joining("\n")));
        }
        page.add("</article>\n");
    }
}
