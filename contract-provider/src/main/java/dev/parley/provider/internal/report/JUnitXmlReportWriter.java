package dev.parley.provider.internal.report;

import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import dev.parley.validation.Violation;
import java.math.BigDecimal;
import java.util.Optional;

/** Renders a report as JUnit XML for CI servers. A draft appears as skipped, and the minimum coverage as a test. */
final class JUnitXmlReportWriter {
    private JUnitXmlReportWriter() {}

    static String render(VerificationReport report, Optional<CoverageThreshold> threshold) {
        Optional<String> coverageFailure = threshold.flatMap(minimum -> minimum.failureMessage(report));
        long millis = report.results().stream()
                .mapToLong(VerificationReportEntry::millis)
                .sum();
        long tests = report.results().size() + threshold.stream().count();
        long failures = report.count(Verdict.FAILED) + coverageFailure.stream().count();
        long skipped = report.count(Verdict.SKIPPED) + report.previews().size();
        EscapingMarkupBuilder xml = new EscapingMarkupBuilder().add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.add("<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"0\"", report.name(), tests, failures);
        xml.add(" skipped=\"{}\" time=\"{}\">\n", skipped, seconds(millis));
        report.results().forEach(result -> addTestCase(result, report.name(), xml));
        threshold.ifPresent(minimum -> {
            openTestCase(report.name(), "coverage is at least " + minimum, "0", xml);
            coverageFailure.ifPresent(text -> addFailure(Text.before(text, '\n'), text, xml));
            xml.add("</testcase>\n");
        });
        return xml.add("</testsuite>\n").toString();
    }

    private static void addTestCase(VerificationReportEntry result, String provider, EscapingMarkupBuilder xml) {
        openTestCase(provider + "." + result.operation(), result.title(), seconds(result.millis()), xml);
        if (result.isDraft()) {
            xml.add("<skipped message=\"A draft, which {}.\">{}</skipped>", result.label(), result.message());
        } else if (result.verdict() == Verdict.SKIPPED) {
            xml.add("<skipped message=\"{}\"/>", result.message());
        } else if (result.verdict() == Verdict.FAILED) {
            Optional<Violation> first = result.violations().stream()
                    .filter(each -> !each.isWarning())
                    .findFirst();
            String summary = first.map(RuleViolation::summary).orElse(Text.before(result.message(), '\n'));
            addFailure(summary, result.message(), xml);
        }
        xml.add("</testcase>\n");
    }

    private static void openTestCase(String className, String name, String seconds, EscapingMarkupBuilder xml) {
        xml.add("  <testcase classname=\"{}\" name=\"{}\" time=\"{}\">", className, name, seconds);
    }

    private static void addFailure(String summary, String details, EscapingMarkupBuilder xml) {
        xml.add("<failure type=\"contract\" message=\"{}\">{}</failure>", summary, details);
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }
}
