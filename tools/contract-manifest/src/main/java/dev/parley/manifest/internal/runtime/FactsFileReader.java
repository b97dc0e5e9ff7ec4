package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads and validates a facts file. Messages never show a value, because configuration values may be secret. */
final class FactsFileReader {
    private FactsFileReader() {}

    static JsonNode read(Path file) {
        JsonNode facts = Json.parseFile(TextFiles.readBytes(file, file.toString()), file.toString());
        List<String> keys = EnumNames.all(RuntimeCheckKind.class);
        if (!facts.isObject()) {
            throw new ParleyException(
                    file + ":1: this is not a facts file. It should be a JSON object with some of the keys "
                            + String.join(", ", keys) + ".");
        }
        for (Map.Entry<String, JsonNode> fact : facts.properties()) {
            String key = fact.getKey();
            int line = Math.max(1, JsonLineNumbers.of(facts, key));
            String location = file + ":" + line + ": \"" + Text.shorten(key, 80) + "\"";
            RuntimeCheckKind check = EnumNames.parse(RuntimeCheckKind.class, key)
                    .orElseThrow(() -> new ParleyException(location + " is not a fact that can be checked."
                            + NameSuggestions.hint(key, keys) + " Rename or remove it."));
            if (!fact.getValue().isNull() && !isValid(check, fact.getValue())) {
                throw new ParleyException(location + " should be " + expected(check)
                        + ". Fix it, or leave it out if it was not observed.");
            }
        }
        return facts;
    }

    private static boolean isValid(RuntimeCheckKind check, JsonNode value) {
        return switch (check) {
            case PORTS -> isListOf(value, port -> isIntegerBetween(port, 1, 65_535));
            case PATHS -> isListOf(value, path -> path.asText().matches("([A-Za-z]+ )?/.*"));
            case HEALTH, METRICS ->
                isIntegerBetween(value.path("status"), 100, 599)
                        && value.size() == (value.path("path").isTextual() ? 2 : 1);
            case CONFIGURATION -> value.isObject() || isListOf(value, JsonNode::isTextual);
            case IMAGE -> value.isTextual() && !value.asText().isBlank();
            case REPLICAS -> isIntegerBetween(value, 0, Integer.MAX_VALUE);
        };
    }

    private static String expected(RuntimeCheckKind check) {
        return switch (check) {
            case PORTS -> "a list of port numbers, such as [8080]";
            case PATHS -> "a list such as [\"GET /loans/{id}\", \"/members\"]";
            case HEALTH, METRICS -> "an object such as {\"path\": \"/ready\", \"status\": 200}";
            case CONFIGURATION -> "a list of the names that are set, or an object of settings";
            case IMAGE -> "text, such as \"example.org/lending:1.2.0\"";
            case REPLICAS -> "a whole number";
        };
    }

    private static boolean isListOf(JsonNode value, Predicate<JsonNode> isItem) {
        return value.isArray() && Json.values(value).allMatch(isItem);
    }

    /** Also accepts strings and numbers such as 3.0, which shell scripts and some tools write. */
    private static boolean isIntegerBetween(JsonNode value, int min, int max) {
        return Json.text(value).matches("\\d{1,9}(\\.0+)?") && value.asInt() >= min && value.asInt() <= max;
    }
}
