package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Selects the JSON type of a generated value. */
final class JsonTypeSelector {

    /** These apply to one type, but are not taken as a sign of it. */
    private static final List<String> IGNORED_KEYWORDS =
            Text.words("maxProperties unevaluatedProperties dependentSchemas dependencies unevaluatedItems"
                    + " additionalItems minContains maxContains contentSchema");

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
        Set<String> implied = new HashSet<>();
        for (Schema part : constraints.list()) {
            for (Map.Entry<String, JsonNode> field : part.node().value().properties()) {
                String keyword = field.getKey();
                if (!IGNORED_KEYWORDS.contains(keyword)
                        && (!keyword.equals("required") || part.keywords().has(keyword))) {
                    implied.add(SchemaKeywords.typeOf(keyword));
                }
            }
        }
        for (String type : SchemaKeywords.TYPES) {
            if (implied.contains(type)) {
                return type;
            }
        }
        for (JsonNode format : constraints.values("format")) {
            return format.asText().contains("int") && !format.asText().contains("pointer") ? "integer" : "string";
        }
        boolean isWholeBody = position.parent() == null && position.name().isEmpty();
        return isWholeBody || !constraints.required.isEmpty() ? "object" : "";
    }
}
