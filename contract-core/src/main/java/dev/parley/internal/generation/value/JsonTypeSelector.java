package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Selects the JSON type of a generated value. */
final class JsonTypeSelector {
    private static final List<Map.Entry<String, List<String>>> KEYWORDS_BY_TYPE = List.of(
            Map.entry(
                    "object",
                    List.of(
                            "properties",
                            "additionalProperties",
                            "patternProperties",
                            "required",
                            "minProperties",
                            "propertyNames",
                            "dependentRequired")),
            Map.entry("array", List.of("items", "prefixItems", "contains", "minItems", "maxItems", "uniqueItems")),
            Map.entry("string", List.of("pattern", "minLength", "maxLength")),
            Map.entry("number", List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf")));

    private JsonTypeSelector() {}

    /**
     * Returns the allowed types, most likely first. A schema without {@code type} gets only the type that its keywords
     * imply, unless {@code allowOtherTypes} is set.
     */
    static List<String> candidateTypes(MergedConstraints constraints, ValuePosition position, boolean allowOtherTypes) {
        List<String> types = new ArrayList<>(constraints.types);
        if (types.contains("number") && types.remove("integer")) {
            types.add(types.indexOf("number") + 1, "integer");
        }
        String implied = types.size() > 1 ? impliedType(constraints, position) : "";
        if (types.remove(implied)) {
            types.add(0, implied);
            return allowOtherTypes || constraints.has("type") ? types : List.of(implied);
        }
        return types;
    }

    private static String impliedType(MergedConstraints constraints, ValuePosition position) {
        for (Map.Entry<String, List<String>> entry : KEYWORDS_BY_TYPE) {
            for (Schema part : constraints.parts) {
                for (String keyword : entry.getValue()) {
                    if (part.node().value().has(keyword)
                            && !(keyword.equals("required") && !part.keywords().has(keyword))) {
                        return entry.getKey();
                    }
                }
            }
        }
        for (JsonNode format : constraints.valuesOf("format")) {
            return format.asText().contains("int") && !format.asText().contains("pointer") ? "integer" : "string";
        }
        boolean isWholeBody = position.parent() == null && position.name().isEmpty();
        return isWholeBody || !constraints.required.isEmpty() ? "object" : "";
    }
}
