package dev.parley.provider.internal.report;

import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Renders a report as JUnit XML for CI servers. A draft appears as skipped, and the minimum coverage as an extra test.
 */
final class JUnitXmlReportWriter {
    private JUnitXmlReportWriter() {}

    static String render(VerificationReport report, Optional<CoverageThreshold> threshold) {
        Optional<String> coverageFailure = threshold.flatMap(minimum -> minimum.failureMessage(report));
        EscapingMarkupBuilder xml = new EscapingMarkupBuilder()
                .add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .add(
                        "<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"0\" skipped=\"{}\" time=\"{}\">\n",
                        report.name(),
                        report.results().size() + threshold.stream().count(),
                        report.count(Verdict.FAILED) + coverageFailure.stream().count(),
                        report.count(Verdict.SKIPPED) + report.previews().size(),
                        seconds(report.results().stream()
                                .mapToLong(VerificationReportEntry::millis)
                                .sum()));
        report.results().forEach(result -> addTestCase(result, report.name(), xml));
        threshold.ifPresent(minimum -> {
            xml.add(
                    "  <testcase classname=\"{}\" name=\"coverage is at least {}\" time=\"0\">",
                    report.name(),
                    minimum);
            coverageFailure.ifPresent(text -> addFailure(Text.before(text, '\n'), text, xml));
            xml.add("</testcase>\n");
        });
        return xml.add("</testsuite>\n").toString();
    }

    private static void addTestCase(VerificationReportEntry result, String provider, EscapingMarkupBuilder xml) {
        xml.add(
                "  <testcase classname=\"{}.{}\" name=\"{}\" time=\"{}\">",
                provider,
                result.operation(),
                result.title(),
                seconds(result.millis()));
        if (result.kind() == VerificationReportEntry.Kind.DRAFT) {
            xml.add("<skipped message=\"A draft, which {}.\">{}</skipped>", result.label(), result.message());
        } else if (result.verdict() == Verdict.SKIPPED) {
            xml.add("<skipped message=\"{}\"/>", result.message());
        } else if (result.verdict() == Verdict.FAILED) {
            addFailure(
                    result.violations().stream()
                            .filter(violation -> !violation.isWarning())
                            .findFirst()
                            .map(violation -> violation.place() + " " + RuleViolation.message(violation))
                            .orElse(Text.before(result.message(), '\n')),
                    result.message(),
                    xml);
        }
        xml.add("</testcase>\n");
    }

    private static void addFailure(String summary, String details, EscapingMarkupBuilder xml) {
        xml.add("<failure type=\"contract\" message=\"{}\">{}</failure>", summary, details);
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }
}
