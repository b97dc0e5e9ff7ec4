package dev.parley.provider.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.Result.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * Renders a report as one HTML page. The page has no scripts and loads no resources, and its Content-Security-Policy
 * forbids both.
 */
final class ReportPage {
    private final Report report;
    private final Optional<Threshold> threshold;
    private final Markup page = new Markup();

    private ReportPage(Report report, Optional<Threshold> threshold) {
        this.report = report;
        this.threshold = threshold;
    }

    static String of(Report report, Optional<Threshold> threshold) {
        return new ReportPage(report, threshold).whole();
    }

    private String whole() {
        page.add("""
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{}: contract report</title>
                """, report.name());
        page.add("<style>\n" + style() + "</style></head><body><main>\n");
        header();
        figures();
        PageSections sections = new PageSections(page);
        sections.results("Failures", having(Verdict.FAILED), true);
        sections.results("Drafts", report.previews(), true);
        sections.coverage(report.coverage());
        sections.results("Skipped", having(Verdict.SKIPPED), false);
        sections.results("Passed", having(Verdict.PASSED), false);
        return page.add("</main></body></html>\n").toString();
    }

    private void header() {
        page.add(
                "<header><div><p class=\"brand\">Parley <span>contract report</span></p><h1>{}</h1><p class=\"note\">{}</p></div>",
                report.name(),
                report.spec() + (report.version().isEmpty() ? "" : " · version " + report.version()));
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

    private void figures() {
        page.add("<div class=\"figures\">");
        for (Verdict verdict : List.of(Verdict.PASSED, Verdict.FAILED, Verdict.SKIPPED)) {
            long count = report.count(verdict);
            String word = StoredFixture.word(verdict);
            page.add("<div class=\"{}\"><b>{}</b>{}</div>", count == 0 ? "none" : word, count, word);
        }
        Coverage coverage = report.coverage();
        page.add(
                "<div class=\"wide {}\"><b>{}%</b>{} of {} reached{}<div class=\"bar\"><i style=\"width:{}%\"></i></div></div></div>\n",
                isBelowThreshold() ? "failed" : "plain",
                coverage.percent().stripTrailingZeros().toPlainString(),
                coverage.reached(),
                Text.count(coverage.total(), "response"),
                threshold.map(least -> ", " + least + " asked for").orElse(""),
                coverage.percent());
    }

    private boolean isBelowThreshold() {
        return threshold.filter(least -> !least.isMetBy(report.coverage())).isPresent();
    }

    private List<Result> having(Verdict verdict) {
        return report.results().stream()
                .filter(result -> result.countsAs(verdict))
                .toList();
    }

    private static String style() {
        try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
