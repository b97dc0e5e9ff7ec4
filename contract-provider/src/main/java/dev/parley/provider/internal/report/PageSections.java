package dev.parley.provider.internal.report;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.Text;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the result lists and the coverage table of the HTML report. */
record PageSections(Markup page) {
    /** A longer list starts collapsed, unless it needs attention. */
    private static final int MOST_UNFOLDED = 25;

    void results(String heading, List<Result> results, boolean needsAttention) {
        if (!results.isEmpty()) {
            open(heading, results.size(), needsAttention || results.size() <= MOST_UNFOLDED);
            results.forEach(this::result);
            page.add("</div></details>\n");
        }
    }

    void coverage(Coverage coverage) {
        open("Coverage", coverage.operations().size(), true);
        page.add("<table><thead><tr><th>Operation</th><th>Responses, and what reached them</th></tr></thead><tbody>\n");
        for (Coverage.Row row : coverage.operations()) {
            page.add(
                    "<tr><td><code><b>{}</b> {}</code><span class=\"note\">{}</span></td><td>",
                    Text.before(row.route(), ' '),
                    Text.after(row.route(), ' '),
                    row.operation());
            for (Coverage.Cell cell : row.responses()) {
                page.add(
                        "<span class=\"chip {}\"><b>{}</b> {}</span>",
                        cell.isReached() ? "passed" : cell.isCounted() ? "missed" : "none",
                        cell.status(),
                        cell.isReached()
                                ? ReportText.kinds(cell).replace("+", ", ")
                                : cell.isCounted() ? "missed" : "not counted");
            }
            page.add("</td></tr>\n");
        }
        page.add("</tbody></table></div></details>\n");
    }

    private void open(String heading, int count, boolean isUnfolded) {
        page.add(
                "<details class=\"section\"{}><summary><h2>{} <span>{}</span></h2></summary><div class=\"card\">\n",
                isUnfolded ? " open" : "",
                heading,
                count);
    }

    private void result(Result result) {
        boolean isSkipped = result.verdict() == Result.Verdict.SKIPPED;
        page.add(
                "<article><div class=\"line\"><span class=\"chip {}\">{}</span><span class=\"title\">{}</span><span class=\"note\">{}</span></div>",
                result.kind() == Result.Kind.DRAFT && result.verdict() == Result.Verdict.FAILED
                        ? "skipped"
                        : StoredFixture.word(result.verdict()),
                result.label(),
                result.title(),
                isSkipped ? result.message() : StoredFixture.word(result.kind()) + " · " + result.millis() + " ms");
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
