package dev.parley.interop.internal.postman;

import static dev.parley.interop.internal.postman.PostmanJsonNormalizer.replaceTypeName;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.JsonInputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads the key-value lists of one Postman request, and collects their descriptions and disabled names. */
record PostmanKeyValueReader(
        JsonInputFile file, PostmanVariables variables, Set<String> disabled, Map<String, String> descriptions) {
    /** One entry of a list. */
    record KeyValue(String key, String value, JsonNode source) {}

    PostmanKeyValueReader(JsonInputFile file, PostmanVariables variables) {
        this(file, variables, new TreeSet<>(), new TreeMap<>());
    }

    /** A description is a string, or an object with a {@code content} field. */
    static String description(JsonNode owner) {
        JsonNode given = owner.path("description");
        return (given.isObject() ? given.path("content") : given).asText("").strip();
    }

    /** A disabled entry is included, since it shows that the name exists, unless another entry has the same name. */
    List<KeyValue> readList(JsonNode owner, String key) {
        List<JsonNode> all = file.objects(owner, key);
        Set<String> names = all.stream()
                .filter(line -> !line.path("disabled").asBoolean())
                .map(this::key)
                .collect(Collectors.toCollection(HashSet::new));
        List<KeyValue> keyValues = new ArrayList<>();
        for (JsonNode source : all) {
            String name = key(source);
            boolean isDisabled = source.path("disabled").asBoolean();
            if (name.isBlank() || (isDisabled && !names.add(name))) {
                continue;
            }
            String value =
                    replaceTypeName(variables.substitute(source.path("value").asText("")));
            if (isDisabled) {
                disabled.add(name);
            }
            if (!description(source).isEmpty()) {
                descriptions.put(name, description(source));
            }
            keyValues.add(new KeyValue(name, isDisabled && value.isEmpty() ? "{{some text}}" : value, source));
        }
        return keyValues;
    }

    /** Headers are a list, or one string with a header on each line. Disabled headers are left out. */
    Headers readHeaders(JsonNode message) {
        JsonNode given = message.path("header");
        List<String> lines = new ArrayList<>();
        for (JsonNode header : given.isTextual() ? List.of(given) : file.optional(message, "header", "array")) {
            if (header.isTextual()) {
                lines.addAll(header.asText().lines().toList());
            } else if (!header.path("disabled").asBoolean()) {
                lines.add(key(header) + ":" + header.path("value").asText(""));
                descriptions.putIfAbsent(key(header), description(header));
            }
        }
        Headers headers = Headers.of();
        for (String line : lines) {
            String name = Text.before(line, ':').strip();
            // A saved body is already decompressed, whatever its headers say.
            if (name.matches("[\\w.-]+") && !name.matches("(?i)content-encoding|content-length|transfer-encoding")) {
                headers = headers.plus(name, replaceTypeName(oneLine(variables.substitute(Text.after(line, ':')))));
            }
        }
        return headers;
    }

    static String oneLine(String text) {
        return text.replaceAll("[\r\n]", " ").strip();
    }

    private String key(JsonNode line) {
        return variables.substitute(PostmanVariables.nameOf(line));
    }
}
