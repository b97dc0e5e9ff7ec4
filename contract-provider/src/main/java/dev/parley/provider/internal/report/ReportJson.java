package dev.parley.provider.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Stored;
import dev.parley.internal.validation.ViolationJson;
import dev.parley.provider.internal.report.Result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Serializes a report as JSON, for {@code verify --json}, the report file and partial reports. {@link ReportReader}
 * reads it back.
 */
public final class ReportJson {
    private ReportJson() {}

    public static ObjectNode of(Report report) {
        ObjectNode out = Stored.blank()
                .put("provider", orNull(report.provider()))
                .put("version", orNull(report.version()))
                .put("spec", report.spec())
                .put("passed", report.count(Verdict.PASSED))
                .put("failed", report.count(Verdict.FAILED))
                .put("skipped", report.count(Verdict.SKIPPED));
        ArrayNode judged = out.putArray("results");
        ArrayNode previews = out.putArray("previews");
        ArrayNode notRun = out.putArray("notRun");
        for (Result result : report.results()) {
            (result.kind() == Result.Kind.DRAFT ? previews : result.verdict() == Verdict.SKIPPED ? notRun : judged)
                    .add(of(result));
        }
        return out.set("coverage", of(report.coverage()));
    }

    private static ObjectNode of(Result result) {
        ObjectNode out = Json.object()
                .put("id", result.id())
                .put("kind", StoredFixture.word(result.kind()))
                .put("title", result.title())
                .put("consumer", orNull(result.consumer()))
                .put("operation", result.operation())
                .put("file", orNull(result.file()))
                .put("passed", result.verdict() == Verdict.PASSED)
                .put("verdict", StoredFixture.word(result.verdict()))
                .put("status", result.status() == 0 ? null : Integer.valueOf(result.status()))
                .put("millis", result.millis())
                .put("message", orNull(result.message()));
        out.set("violations", ViolationJson.of(result.violations()));
        return out;
    }

    private static ObjectNode of(Coverage coverage) {
        ObjectNode out = Json.object()
                .put("percent", coverage.percent().doubleValue())
                .put("reached", coverage.reached())
                .put("total", coverage.total());
        ArrayNode operations = out.putArray("operations");
        for (Coverage.Row row : coverage.operations()) {
            ArrayNode responses = operations
                    .addObject()
                    .put("operation", row.operation())
                    .put("route", row.route())
                    .putArray("responses");
            for (Coverage.Cell cell : row.responses()) {
                ArrayNode kinds = responses
                        .addObject()
                        .put("status", cell.status())
                        .put("counted", cell.isCounted())
                        .putArray("reachedBy");
                cell.reachedBy().forEach(kind -> kinds.add(StoredFixture.word(kind)));
            }
        }
        return out;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
