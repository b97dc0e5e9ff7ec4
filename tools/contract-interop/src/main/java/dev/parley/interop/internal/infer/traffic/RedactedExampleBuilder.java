package dev.parley.interop.internal.infer.traffic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds short examples from real values. A sensitive value becomes a placeholder of the same type and format. */
public record RedactedExampleBuilder(TrafficPrivacyFilter sensitiveData) {
    private static final int MAX_ITEMS = 2;
    private static final int MAX_CANDIDATES = 20;
    private static final int MAX_LENGTH = 3_000;
    private static final int MAX_DEPTH = 20;
    private static final Map<String, String> PLACEHOLDERS = Text.pairs("""
            date-time=2024-01-01T00:00:00Z, date=2024-01-01, uuid=00000000-0000-4000-8000-000000000000,
            email=user@example.com, uri=https://example.com/redacted, ipv4=192.0.2.1""");

    /** These can name an error code or an OAuth code, so only a long value with digits counts as secret. */
    private static final Pattern AMBIGUOUS_NAME = Pattern.compile("(?i)(.*code|state|ticket)");

    /** Returns the most complete of the first few objects and arrays that is not too long. */
    public Optional<JsonNode> build(String name, List<JsonNode> values) {
        return values.stream()
                .filter(JsonNode::isContainerNode)
                .filter(value -> !UnknownValueMarkers.containsMarker(value) && depth(value) <= MAX_DEPTH)
                .limit(MAX_CANDIDATES)
                .map(value -> redact(name, value, false))
                .filter(example -> Json.compact(example).length() <= MAX_LENGTH)
                .max(Comparator.comparingInt(example -> Json.compact(example).length()));
    }

    /** Whether a scalar with this name may be shown unchanged. */
    public boolean mayShow(String name, JsonNode value) {
        return value.isValueNode()
                && !value.isPojo()
                && redact(name, value, false).equals(value);
    }

    private static int depth(JsonNode value) {
        IntStream depths = Json.values(value).mapToInt(RedactedExampleBuilder::depth);
        return 1 + depths.max().orElse(0);
    }

    private JsonNode redact(String name, JsonNode value, boolean isInPrivate) {
        boolean isPrivate = isInPrivate || sensitiveData.isPrivateName(name);
        if (value.isArray()) {
            return Json.array(Json.values(value).limit(MAX_ITEMS).map(item -> redact(name, item, isPrivate)));
        }
        if (value.isObject()) {
            return redactObject(value, isPrivate);
        }
        if (value.isBoolean() || value.isNull()) {
            return value;
        }
        boolean isCode =
                AMBIGUOUS_NAME.matcher(name).matches() && Json.text(value).matches("(?s)(?=.*\\d).{6,}");
        if (!isPrivate && !isCode && !value.isBinary() && sensitiveData.mayShow(value)) {
            return value;
        }
        String placeholder = PLACEHOLDERS.getOrDefault(TextPatternClassifier.detectFormat(value.asText()), "redacted");
        return value.isNumber() ? IntNode.valueOf(0) : TextNode.valueOf(placeholder);
    }

    /** In a pair such as {@code {"name": "password", "value": ...}}, the name decides if the value is shown. */
    private JsonNode redactObject(JsonNode value, boolean isPrivate) {
        boolean isPrivatePair = Stream.of("name", "key", "type", "field")
                .anyMatch(key -> sensitiveData.isPrivateName(value.path(key).asText("")));
        ObjectNode example = Json.object();
        int entries = 0;
        for (String key : Json.keys(value)) {
            boolean isData = sensitiveData.isDataKey(key);
            if (!isData || ++entries <= MAX_ITEMS) {
                boolean isHidden = isData && (isPrivate || !sensitiveData.mayShow(TextNode.valueOf(key)));
                boolean isPrivateValue =
                        isPrivatePair && key.toLowerCase(Locale.ROOT).contains("value");
                JsonNode redacted = redact(key, value.get(key), isPrivate || isPrivateValue);
                example.set(isHidden ? Integer.toString(entries) : key, redacted);
            }
        }
        return example;
    }
}
