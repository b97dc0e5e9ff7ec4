package dev.parley.interop.internal.infer.traffic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.postman.PostmanVariables;
import java.util.regex.Pattern;

/** Markers for present but unknown values: a fixture's redacted secret, or a Postman variable without a value. */
public final class UnknownValueMarkers {
    /** An unknown value that is probably a string. */
    public static final JsonNode TEXT = new POJONode("text");

    /** An unknown value of any type. */
    private static final JsonNode ANY = new POJONode("any");

    /** A redacted secret. Fixtures do not keep its type. */
    public static final JsonNode SECRET = new POJONode("secret");

    private static final Pattern REDACTED = Pattern.compile("\\[redacted[^\\]]{0,20}]");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{[^{}]+}}|" + REDACTED);

    private UnknownValueMarkers() {}

    /** Returns a copy in which each string that contains a placeholder is replaced by a marker. */
    static JsonNode markUnknown(JsonNode value) {
        if (value.isObject()) {
            ObjectNode copy = Json.object();
            value.properties().forEach(member -> copy.set(member.getKey(), markUnknown(member.getValue())));
            return copy;
        }
        if (value.isArray()) {
            return Json.array(Json.values(value).map(UnknownValueMarkers::markUnknown));
        }
        if (!value.isTextual() || !containsPlaceholder(value.textValue())) {
            return value;
        }
        if (REDACTED.matcher(value.textValue()).matches()) {
            return SECRET;
        }
        return value.textValue().equals(PostmanVariables.ANY_VALUE) ? ANY : TEXT;
    }

    static boolean containsPlaceholder(String text) {
        return PLACEHOLDER.matcher(text).find();
    }

    /** Whether a value contains any of the markers. */
    public static boolean containsMarker(JsonNode value) {
        return value.isPojo() || Json.values(value).anyMatch(UnknownValueMarkers::containsMarker);
    }
}
