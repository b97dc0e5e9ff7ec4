package dev.parley.provider.internal.report;

import dev.parley.internal.BundledResources;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders a report as one HTML page, whose Content-Security-Policy forbids scripts and loading any resource. */
record HtmlReportWriter(VerificationReport report, Optional<CoverageThreshold> threshold, EscapingMarkupBuilder page) {
    /** A longer list starts collapsed, unless it needs attention. */
    private static final int MAX_EXPANDED_ITEMS = 25;

    static String render(VerificationReport report, Optional<CoverageThreshold> threshold) {
        return new HtmlReportWriter(report, threshold, new EscapingMarkupBuilder()).renderPage();
    }

    private String renderPage() {
        page.add("""
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{}: contract report</title>
                """, report.name());
        page.add("<style>\n" + BundledResources.text(HtmlReportWriter.class, "report.css")
                + "</style></head><body><main>\n");
        addHeader();
        addTotals();
        addResults("Failures", resultsWith(Verdict.FAILED), true);
        addResults("Drafts", report.previews(), true);
        addCoverage(report.coverage());
        addResults("Skipped", resultsWith(Verdict.SKIPPED), false);
        addResults("Passed", resultsWith(Verdict.PASSED), false);
        return page.add("</main></body></html>\n").toString();
    }

    private void addHeader() {
        String note = report.specTitle() + (report.version().isEmpty() ? "" : " · version " + report.version());
        page.add("<header><div><p class=\"brand\">Parley <span>contract report</span></p>");
        page.add("<h1>{}</h1><p class=\"note\">{}</p></div>", report.name(), note);
        String badge = "<p class=\"verdict {}\">{}</p></header>\n";
        if (report.count(Verdict.FAILED) > 0) {
            page.add(badge, "failed", "Failed");
        } else if (isBelowThreshold()) {
            page.add(badge, "failed", "Coverage too low");
        } else if (report.count(Verdict.PASSED) == 0 && report.coverage().reached() == 0) {
            page.add(badge, "skipped", "Nothing verified");
        } else if (report.count(Verdict.SKIPPED) > 0) {
            page.add(badge, "skipped", "Passed in part");
        } else {
            page.add(badge, "passed", "Passed");
        }
    }

    private void addTotals() {
        page.add("<div class=\"figures\">");
        for (Verdict verdict : List.of(Verdict.PASSED, Verdict.FAILED, Verdict.SKIPPED)) {
            long count = report.count(verdict);
            String label = EnumNames.of(verdict);
            page.add("<div class=\"{}\"><b>{}</b>{}</div>", count == 0 ? "none" : label, count, label);
        }
        ResponseCoverage coverage = report.coverage();
        String percent = coverage.percent().stripTrailingZeros().toPlainString();
        String minimum = threshold.map(value -> ", " + value + " asked for").orElse("");
        page.add("<div class=\"wide {}\"><b>{}%</b>", isBelowThreshold() ? "failed" : "plain", percent);
        page.add("{} of {} reached{}", coverage.reached(), Text.count(coverage.total(), "response"), minimum);
        page.add("<div class=\"bar\"><i style=\"width:{}%\"></i></div></div></div>\n", coverage.percent());
    }

    private void addResults(String heading, List<VerificationReportEntry> results, boolean needsAttention) {
        if (!results.isEmpty()) {
            openSection(heading, results.size(), needsAttention || results.size() <= MAX_EXPANDED_ITEMS);
            results.forEach(this::addResult);
            page.add("</div></details>\n");
        }
    }

    private void addResult(VerificationReportEntry result) {
        boolean isSkipped = result.verdict() == Verdict.SKIPPED;
        boolean isFailingDraft = result.isDraft() && result.verdict() == Verdict.FAILED;
        String style = isFailingDraft ? "skipped" : EnumNames.of(result.verdict());
        String note = isSkipped ? result.message() : EnumNames.of(result.kind()) + " · " + result.millis() + " ms";
        page.add("<article><div class=\"line\"><span class=\"chip {}\">{}</span>", style, result.label());
        page.add("<span class=\"title\">{}</span><span class=\"note\">{}</span></div>", result.title(), note);
        if (!isSkipped && !result.message().isEmpty()) {
            page.add("<pre>{}</pre>", result.message());
        } else if (!result.violations().isEmpty()) {
            Stream<String> lines = result.violations().stream().map(Violation::toString);
            page.add("<pre>{}</pre>", lines.collect(Collectors.joining("\n")));
        }
        page.add("</article>\n");
    }

    private void addCoverage(ResponseCoverage coverage) {
        openSection("Coverage", coverage.operations().size(), true);
        page.add("<table><thead><tr><th>Operation</th><th>Responses, and what reached them</th></tr></thead><tbody>\n");
        for (ResponseCoverage.OperationCoverage operation : coverage.operations()) {
            String route = operation.route();
            page.add("<tr><td><code><b>{}</b> {}</code>", Text.before(route, ' '), Text.after(route, ' '));
            page.add("<span class=\"note\">{}</span></td><td>", operation.operation());
            for (ResponseCoverage.StatusCoverage response : operation.responses()) {
                String style = response.isReached() ? "passed" : response.isCounted() ? "missed" : "none";
                String label =
                        response.isReached() ? response.kinds(", ") : response.isCounted() ? "missed" : "not counted";
                page.add("<span class=\"chip {}\"><b>{}</b> {}</span>", style, response.status(), label);
            }
            page.add("</td></tr>\n");
        }
        page.add("</tbody></table></div></details>\n");
    }

    private void openSection(String heading, int count, boolean isExpanded) {
        page.add("<details class=\"section\"{}>", isExpanded ? " open" : "");
        page.add("<summary><h2>{} <span>{}</span></h2></summary><div class=\"card\">\n", heading, count);
    }

    private boolean isBelowThreshold() {
        return threshold.filter(minimum -> !minimum.isMetBy(report.coverage())).isPresent();
    }

    private List<VerificationReportEntry> resultsWith(Verdict verdict) {
        return report.results().stream().filter(each -> each.countsAs(verdict)).toList();
    }
}
