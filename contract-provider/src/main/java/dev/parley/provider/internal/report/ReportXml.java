package dev.parley.provider.internal.report;

import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.report.Result.Verdict;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Renders a report as JUnit XML for CI servers. A draft appears as skipped, and the minimum coverage as an extra test.
 */
final class ReportXml {
    private ReportXml() {}

    static String of(Report report, Optional<Threshold> threshold) {
        Optional<String> shortfall = threshold.flatMap(least -> least.shortfall(report));
        Markup xml = new Markup()
                .add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .add(
                        "<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"0\" skipped=\"{}\" time=\"{}\">\n",
                        report.name(),
                        report.results().size() + threshold.stream().count(),
                        report.count(Verdict.FAILED) + shortfall.stream().count(),
                        report.count(Verdict.SKIPPED) + report.previews().size(),
                        seconds(report.results().stream()
                                .mapToLong(Result::millis)
                                .sum()));
        report.results().forEach(result -> add(result, report.name(), xml));
        threshold.ifPresent(least -> {
            xml.add("  <testcase classname=\"{}\" name=\"coverage is at least {}\" time=\"0\">", report.name(), least);
            shortfall.ifPresent(text -> addFailure(Text.before(text, '\n'), text, xml));
            xml.add("</testcase>\n");
        });
        return xml.add("</testsuite>\n").toString();
    }

    private static void add(Result result, String provider, Markup xml) {
        xml.add(
                "  <testcase classname=\"{}.{}\" name=\"{}\" time=\"{}\">",
                provider,
                result.operation(),
                result.title(),
                seconds(result.millis()));
        if (result.kind() == Result.Kind.DRAFT) {
            xml.add("<skipped message=\"A draft, which {}.\">{}</skipped>", result.label(), result.message());
        } else if (result.verdict() == Verdict.SKIPPED) {
            xml.add("<skipped message=\"{}\"/>", result.message());
        } else if (result.verdict() == Verdict.FAILED) {
            addFailure(
                    result.violations().stream()
                            .filter(violation -> !violation.isWarning())
                            .findFirst()
                            .map(violation -> violation.place() + " " + Fault.message(violation))
                            .orElse(Text.before(result.message(), '\n')),
                    result.message(),
                    xml);
        }
        xml.add("</testcase>\n");
    }

    private static void addFailure(String brief, String whole, Markup xml) {
        xml.add("<failure type=\"contract\" message=\"{}\">{}</failure>", brief, whole);
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }
}
