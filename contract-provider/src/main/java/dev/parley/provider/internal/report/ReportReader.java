package dev.parley.provider.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.report.Result.Kind;
import dev.parley.validation.Violation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Reads a report that {@link ReportJson} wrote. The counts are recalculated from the results. */
public final class ReportReader {
    private final Stored stored;

    private ReportReader(Stored stored) {
        this.stored = stored;
    }

    public static Report read(Path file) {
        return read(
                new Stored(Json.parseFile(TextFiles.bytes(file, file.toString()), file.toString()), file.toString()));
    }

    static Report read(Stored stored) {
        if (!stored.value().has("coverage")) {
            throw new ParleyException(stored.location()
                    + " is not one of Parley's reports. Name a parley-*.json from a folder of reports.");
        }
        return new ReportReader(stored).report(stored.readable());
    }

    private Report report(JsonNode json) {
        List<Result> results = new ArrayList<>();
        for (String key : List.of("results", "previews", "notRun")) {
            results.addAll(list(json, key, this::result));
        }
        return new Report(
                text(json, "provider"),
                text(json, "version"),
                text(json, "spec"),
                results,
                new Coverage(list(json.path("coverage"), "operations", this::row)));
    }

    private Result result(JsonNode json) {
        return new Result(
                constant(Kind.class, json.path("kind"), json, "kind"),
                text(json, "id"),
                text(json, "operation"),
                text(json, "title"),
                constant(Result.Verdict.class, json.path("verdict"), json, "verdict"),
                json.path("status").asInt(),
                text(json, "message"),
                list(json, "violations", ReportReader::violation),
                json.path("millis").asLong(),
                text(json, "consumer"),
                text(json, "file"));
    }

    private static Violation violation(JsonNode json) {
        Fault fault = Fault.of(
                text(json, "code"),
                text(json, "place"),
                text(json, "expected"),
                text(json, "actual"),
                text(json, "source"));
        return text(json, "level").equals("warning") ? fault.asWarning() : fault;
    }

    private Coverage.Row row(JsonNode json) {
        return new Coverage.Row(text(json, "operation"), text(json, "route"), list(json, "responses", this::cell));
    }

    private Coverage.Cell cell(JsonNode json) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        kinds.addAll(list(json, "reachedBy", kind -> constant(Kind.class, kind, json, "reachedBy")));
        return new Coverage.Cell(text(json, "status"), json.path("counted").asBoolean(true), kinds);
    }

    private <T> List<T> list(JsonNode parent, String key, Function<JsonNode, T> reader) {
        if (!parent.path(key).isArray()) {
            throw stored.flaw(parent, key, "an array");
        }
        List<T> items = new ArrayList<>();
        parent.path(key).forEach(item -> items.add(reader.apply(item)));
        return items;
    }

    private <E extends Enum<E>> E constant(Class<E> type, JsonNode word, JsonNode parent, String key) {
        List<String> words =
                EnumSet.allOf(type).stream().map(StoredFixture::word).toList();
        if (!words.contains(word.asText())) {
            throw stored.flaw(parent, key, "one of " + String.join(", ", words));
        }
        return Enum.valueOf(type, word.asText().toUpperCase(Locale.ROOT));
    }

    private static String text(JsonNode parent, String key) {
        return parent.hasNonNull(key) ? parent.path(key).asText() : "";
    }
}
