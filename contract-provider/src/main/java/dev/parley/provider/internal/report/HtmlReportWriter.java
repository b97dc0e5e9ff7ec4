package dev.parley.provider.internal.report;

import dev.parley.internal.BundledResources;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * Renders a report as one HTML page. The page has no scripts and loads no resources, and its Content-Security-Policy
 * forbids both.
 */
final class HtmlReportWriter {
    private final VerificationReport report;
    private final Optional<CoverageThreshold> threshold;
    private final EscapingMarkupBuilder page = new EscapingMarkupBuilder();

    private HtmlReportWriter(VerificationReport report, Optional<CoverageThreshold> threshold) {
        this.report = report;
        this.threshold = threshold;
    }

    static String render(VerificationReport report, Optional<CoverageThreshold> threshold) {
        return new HtmlReportWriter(report, threshold).renderPage();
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
        HtmlReportSections sections = new HtmlReportSections(page);
        sections.addResults("Failures", resultsWith(Verdict.FAILED), true);
        sections.addResults("Drafts", report.previews(), true);
        sections.addCoverage(report.coverage());
        sections.addResults("Skipped", resultsWith(Verdict.SKIPPED), false);
        sections.addResults("Passed", resultsWith(Verdict.PASSED), false);
        return page.add("</main></body></html>\n").toString();
    }

    private void addHeader() {
        page.add(
                "<header><div><p class=\"brand\">Parley <span>contract report</span></p><h1>{}</h1><p class=\"note\">{}</p></div>",
                report.name(),
                report.specTitle() + (report.version().isEmpty() ? "" : " · version " + report.version()));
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
        page.add(
                "<div class=\"wide {}\"><b>{}%</b>{} of {} reached{}<div class=\"bar\"><i style=\"width:{}%\"></i></div></div></div>\n",
                isBelowThreshold() ? "failed" : "plain",
                coverage.percent().stripTrailingZeros().toPlainString(),
                coverage.reached(),
                Text.count(coverage.total(), "response"),
                threshold.map(minimum -> ", " + minimum + " asked for").orElse(""),
                coverage.percent());
    }

    private boolean isBelowThreshold() {
        return threshold.filter(minimum -> !minimum.isMetBy(report.coverage())).isPresent();
    }

    private List<VerificationReportEntry> resultsWith(Verdict verdict) {
        return report.results().stream()
                .filter(result -> result.countsAs(verdict))
                .toList();
    }
}
