package dev.parley.provider.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.report.ResponseCoverage.OperationCoverage;
import dev.parley.provider.internal.report.ResponseCoverage.StatusCoverage;
import dev.parley.provider.internal.report.VerificationReportEntry.Kind;
import dev.parley.validation.Violation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads a report that {@link JsonReportWriter} wrote. The counts are recalculated from the results. */
public final class JsonReportReader {
    /** Matches the verb in a fixture's title as release 0.1.0 wrote it. */
    private static final Pattern OLD_TITLE_VERB =
            Pattern.compile(" answers (?=\\d+( at step \\d+)?( \\([^()]*\\))? \\[\\w+]$)");

    private final StoredDocument stored;

    private JsonReportReader(StoredDocument stored) {
        this.stored = stored;
    }

    public static VerificationReport read(Path file) {
        return read(new StoredDocument(
                Json.parseFile(TextFiles.readBytes(file, file.toString()), file.toString()), file.toString()));
    }

    static VerificationReport read(StoredDocument stored) {
        if (!stored.value().has("coverage")) {
            throw new ParleyException(stored.location()
                    + " is not one of Parley's reports. Name a parley-*.json from a folder of reports.");
        }
        return new JsonReportReader(stored).readReport(stored.requireReadable());
    }

    private VerificationReport readReport(JsonNode json) {
        List<VerificationReportEntry> results = new ArrayList<>();
        for (String key : List.of("results", "previews", "notRun")) {
            results.addAll(readList(json, key, this::readEntry));
        }
        ResponseCoverage coverage =
                new ResponseCoverage(readList(json.path("coverage"), "operations", this::readOperation));
        return new VerificationReport(
                text(json, "provider"), text(json, "version"), text(json, "spec"), results, coverage);
    }

    /** Updates the wording of an old title, because only results with equal titles are merged. */
    private VerificationReportEntry readEntry(JsonNode json) {
        return new VerificationReportEntry(
                readEnum(Kind.class, json.path("kind"), json, "kind"),
                text(json, "id"),
                text(json, "operation"),
                OLD_TITLE_VERB.matcher(text(json, "title")).replaceFirst(" returns "),
                readEnum(VerificationReportEntry.Verdict.class, json.path("verdict"), json, "verdict"),
                json.path("status").asInt(),
                text(json, "message"),
                readList(json, "violations", JsonReportReader::readViolation),
                json.path("millis").asLong(),
                text(json, "consumer"),
                text(json, "file"));
    }

    private static Violation readViolation(JsonNode json) {
        String source = text(json, "source");
        RuleViolation violation = RuleViolation.of(
                text(json, "code"), text(json, "place"), text(json, "expected"), text(json, "actual"), source);
        return text(json, "level").equals("warning") ? violation.asWarning() : violation;
    }

    private OperationCoverage readOperation(JsonNode json) {
        return new OperationCoverage(
                text(json, "operation"), text(json, "route"), readList(json, "responses", this::readStatus));
    }

    private StatusCoverage readStatus(JsonNode json) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        kinds.addAll(readList(json, "reachedBy", kind -> readEnum(Kind.class, kind, json, "reachedBy")));
        return new StatusCoverage(text(json, "status"), json.path("counted").asBoolean(true), kinds);
    }

    private <T> List<T> readList(JsonNode parent, String key, Function<JsonNode, T> reader) {
        stored.require(parent, key, "an array", JsonNode::isArray);
        return Json.values(parent.path(key)).map(reader).toList();
    }

    private <E extends Enum<E>> E readEnum(Class<E> type, JsonNode value, JsonNode parent, String key) {
        String expected = "one of " + String.join(", ", EnumNames.all(type));
        return EnumNames.parse(type, value.asText()).orElseThrow(() -> stored.invalidField(parent, key, expected));
    }

    private static String text(JsonNode parent, String key) {
        return parent.hasNonNull(key) ? parent.path(key).asText() : "";
    }
}
