package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The merged constraints on one value, after a branch of each choice has been selected. It is filled first and read
 * afterwards.
 */
public final class MergedConstraints {
    private static final List<String> ALL_TYPES =
            List.of("string", "integer", "number", "boolean", "object", "array", "null");

    /** The schemas whose own keywords apply. */
    public final List<Schema> parts = new ArrayList<>();
    /** Schemas that the value must not match. */
    final List<Schema> excluded = new ArrayList<>();
    /** Branches that a discriminator did not select. If possible, the value should not match them either. */
    final List<Schema> unselectedBranches = new ArrayList<>();

    final Set<String> types = new LinkedHashSet<>(ALL_TYPES);
    final Set<String> required = new LinkedHashSet<>();
    final Set<String> absentProperties = new HashSet<>();
    /** For each discriminator property, the values that select the chosen branch. */
    final Map<String, List<JsonNode>> discriminatorValues = new HashMap<>();

    final Map<String, List<Schema>> excludedByProperty = new HashMap<>();
    final List<Schema> excludedByFirstItem = new ArrayList<>();

    private final List<JsonNode> keywords = new ArrayList<>();
    private @Nullable List<JsonNode> allowedValues;

    /** Adds a schema and, recursively, the members of its {@code allOf}. */
    public void add(Schema schema) {
        for (Schema part : schema.flattenAllOf()) {
            if (!parts.contains(part)) {
                parts.add(part);
                add(part.keywords());
                if (part.isFalse()) {
                    types.clear();
                }
            }
        }
    }

    void add(JsonNode keywordObject) {
        keywords.add(keywordObject);
        if (keywordObject.has("type")) {
            types.retainAll(typesOf(keywordObject));
        }
        keywordObject.path("required").forEach(name -> required.add(name.asText()));
        if (keywordObject.has("enum")) {
            allowOnly(keywordObject.get("enum"));
        }
        if (keywordObject.has("const")) {
            allowOnly(List.of(keywordObject.get("const")));
        }
    }

    /** Returns the types that these keywords allow. {@code number} includes {@code integer}. */
    static Set<String> typesOf(JsonNode keywordObject) {
        Set<String> named = new HashSet<>();
        keywordObject.path("type").forEach(type -> named.add(type.asText()));
        if (named.contains("number")) {
            named.add("integer");
        }
        return named;
    }

    private void allowOnly(Iterable<JsonNode> values) {
        List<JsonNode> listed = new ArrayList<>();
        values.forEach(listed::add);
        if (allowedValues == null) {
            allowedValues = listed;
        } else {
            Set<JsonNode> canonical = listed.stream().map(Json::canonical).collect(Collectors.toSet());
            allowedValues.removeIf(value -> !canonical.contains(Json.canonical(value)));
        }
    }

    /** Returns the intersection of all {@code enum} and {@code const} values, or empty if there is no such keyword. */
    Optional<List<JsonNode>> allowedValues() {
        return Optional.ofNullable(allowedValues);
    }

    boolean allowsTypeOf(JsonNode value) {
        return types.contains(Json.type(value)) || (value.canConvertToExactIntegral() && types.contains("integer"));
    }

    boolean isContradictory() {
        return types.isEmpty() || (allowedValues != null && allowedValues.isEmpty());
    }

    /** Returns every value of a keyword that does not hold a subschema. */
    List<JsonNode> valuesOf(String keyword) {
        List<JsonNode> found = new ArrayList<>(1);
        for (JsonNode keywordObject : keywords) {
            if (keywordObject.has(keyword)) {
                found.add(keywordObject.get(keyword));
            }
        }
        return found;
    }

    boolean has(String keyword) {
        return !valuesOf(keyword).isEmpty();
    }

    /** Returns the strictest value of a lower limit such as {@code minItems}. */
    int lowerLimit(String keyword) {
        int limit = 0;
        for (JsonNode value : valuesOf(keyword)) {
            limit = Math.max(limit, value.intValue());
        }
        return limit;
    }

    /** Returns the strictest value of an upper limit such as {@code maxItems}. */
    int upperLimit(String keyword) {
        int limit = Integer.MAX_VALUE;
        for (JsonNode value : valuesOf(keyword)) {
            limit = Math.min(limit, value.intValue());
        }
        return limit;
    }

    /** Returns every subschema of a keyword such as {@code items}. */
    List<Schema> children(String keyword) {
        List<Schema> found = new ArrayList<>();
        for (Schema part : parts) {
            part.child(keyword).ifPresent(found::add);
        }
        return found;
    }

    Set<String> declaredProperties() {
        Set<String> names = new LinkedHashSet<>();
        for (Schema part : parts) {
            names.addAll(part.namedChildren("properties").keySet());
        }
        return names;
    }

    /** Returns the schemas that define properties or items. */
    List<Schema> structuralSchemas() {
        List<Schema> structural = new ArrayList<>();
        for (Schema part : parts) {
            SpecNode node = part.node();
            if (node.has("properties")
                    || node.has("items")
                    || node.has("additionalProperties")
                    || node.has("prefixItems")
                    || node.has("patternProperties")) {
                structural.add(part);
            }
        }
        return structural;
    }

    /** Returns the name of the first schema that is a component, or else {@code fallback}. */
    String componentName(String fallback) {
        for (Schema part : parts) {
            if (DiscriminatorValues.isComponent(part)) {
                return part.node().key();
            }
        }
        return fallback;
    }

    BacktrackException backtrack(ValuePosition position, String reason) {
        return new BacktrackException(parts, position, reason);
    }
}
