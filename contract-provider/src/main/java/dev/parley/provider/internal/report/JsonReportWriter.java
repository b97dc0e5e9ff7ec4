package dev.parley.provider.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.validation.ViolationJson;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Serializes a report as JSON, for {@code verify --json}, the report file and partial reports. {@link JsonReportReader}
 * reads it back.
 */
public final class JsonReportWriter {
    private JsonReportWriter() {}

    public static ObjectNode of(VerificationReport report) {
        ObjectNode out = StoredDocument.newDocument()
                .put("provider", orNull(report.provider()))
                .put("version", orNull(report.version()))
                .put("spec", report.specTitle())
                .put("passed", report.count(Verdict.PASSED))
                .put("failed", report.count(Verdict.FAILED))
                .put("skipped", report.count(Verdict.SKIPPED));
        ArrayNode completed = out.putArray("results");
        ArrayNode previews = out.putArray("previews");
        ArrayNode notRun = out.putArray("notRun");
        for (VerificationReportEntry result : report.results()) {
            (result.kind() == VerificationReportEntry.Kind.DRAFT
                            ? previews
                            : result.verdict() == Verdict.SKIPPED ? notRun : completed)
                    .add(of(result));
        }
        return out.set("coverage", of(report.coverage()));
    }

    private static ObjectNode of(VerificationReportEntry result) {
        ObjectNode out = Json.object()
                .put("id", result.id())
                .put("kind", EnumNames.of(result.kind()))
                .put("title", result.title())
                .put("consumer", orNull(result.consumer()))
                .put("operation", result.operation())
                .put("file", orNull(result.file()))
                .put("passed", result.verdict() == Verdict.PASSED)
                .put("verdict", EnumNames.of(result.verdict()))
                .put("status", result.status() == 0 ? null : Integer.valueOf(result.status()))
                .put("millis", result.millis())
                .put("message", orNull(result.message()));
        out.set("violations", ViolationJson.of(result.violations()));
        return out;
    }

    private static ObjectNode of(ResponseCoverage coverage) {
        ObjectNode out = Json.object()
                .put("percent", coverage.percent().doubleValue())
                .put("reached", coverage.reached())
                .put("total", coverage.total());
        ArrayNode operations = out.putArray("operations");
        for (ResponseCoverage.OperationCoverage operationCoverage : coverage.operations()) {
            ArrayNode responses = operations
                    .addObject()
                    .put("operation", operationCoverage.operation())
                    .put("route", operationCoverage.route())
                    .putArray("responses");
            for (ResponseCoverage.StatusCoverage statusCoverage : operationCoverage.responses()) {
                ArrayNode kinds = responses
                        .addObject()
                        .put("status", statusCoverage.status())
                        .put("counted", statusCoverage.isCounted())
                        .putArray("reachedBy");
                statusCoverage.reachedBy().forEach(kind -> kinds.add(EnumNames.of(kind)));
            }
        }
        return out;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
