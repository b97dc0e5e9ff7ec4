package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Selects the JSON type of a generated value. */
final class Types {
    private static final List<Map.Entry<String, List<String>>> SIGNS = List.of(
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

    private Types() {}

    /**
     * Returns the allowed types, most likely first. A schema without {@code type} gets only the type that its keywords
     * imply, unless {@code allowOtherTypes} is set.
     */
    static List<String> inOrder(Demand demand, Spot spot, boolean mayStray) {
        List<String> types = new ArrayList<>(demand.types);
        if (types.contains("number") && types.remove("integer")) {
            types.add(types.indexOf("number") + 1, "integer");
        }
        String implied = types.size() > 1 ? implied(demand, spot) : "";
        if (types.remove(implied)) {
            types.add(0, implied);
            return mayStray || demand.has("type") ? types : List.of(implied);
        }
        return types;
    }

    private static String implied(Demand demand, Spot spot) {
        for (Map.Entry<String, List<String>> signs : SIGNS) {
            for (Schema part : demand.parts) {
                for (String keyword : signs.getValue()) {
                    if (part.node().value().has(keyword)
                            && !(keyword.equals("required") && !part.keywords().has(keyword))) {
                        return signs.getKey();
                    }
                }
            }
        }
        for (JsonNode format : demand.all("format")) {
            return format.asText().contains("int") && !format.asText().contains("pointer") ? "integer" : "string";
        }
        boolean isWholeBody = spot.parent() == null && spot.name().isEmpty();
        return isWholeBody || !demand.required.isEmpty() ? "object" : "";
    }
}
