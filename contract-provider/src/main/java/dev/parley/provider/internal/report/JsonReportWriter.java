package dev.parley.provider.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.validation.ViolationJson;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import org.jspecify.annotations.Nullable;

/** Serializes a report for {@code verify --json}, the report file and partial reports. See {@link JsonReportReader}. */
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
            ArrayNode group = result.isDraft() ? previews : result.verdict() == Verdict.SKIPPED ? notRun : completed;
            group.add(of(result));
        }
        return out.set("coverage", of(report.coverage()));
    }

    private static ObjectNode of(VerificationReportEntry result) {
        return Json.object()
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
                .put("message", orNull(result.message()))
                .set("violations", ViolationJson.of(result.violations()));
    }

    private static ObjectNode of(ResponseCoverage coverage) {
        ObjectNode out = Json.object()
                .put("percent", coverage.percent().doubleValue())
                .put("reached", coverage.reached())
                .put("total", coverage.total());
        ArrayNode operations = out.putArray("operations");
        for (ResponseCoverage.OperationCoverage operation : coverage.operations()) {
            ObjectNode entry = operations.addObject().put("operation", operation.operation());
            ArrayNode responses = entry.put("route", operation.route()).putArray("responses");
            for (ResponseCoverage.StatusCoverage response : operation.responses()) {
                ObjectNode item = responses.addObject().put("status", response.status());
                ArrayNode kinds = item.put("counted", response.isCounted()).putArray("reachedBy");
                response.reachedBy().forEach(kind -> kinds.add(EnumNames.of(kind)));
            }
        }
        return out;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
