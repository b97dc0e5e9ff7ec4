package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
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
final class Demand {
    private static final List<String> TYPES =
            List.of("string", "integer", "number", "boolean", "object", "array", "null");

    /** The schemas whose own keywords apply. */
    final List<Schema> parts = new ArrayList<>();
    /** Schemas that the value must not match. */
    final List<Schema> excluded = new ArrayList<>();
    /** Branches that a discriminator did not select. If possible, the value should not match them either. */
    final List<Schema> rivals = new ArrayList<>();

    final Set<String> types = new LinkedHashSet<>(TYPES);
    final Set<String> required = new LinkedHashSet<>();
    final Set<String> absent = new HashSet<>();
    /** For each discriminator property, the values that select the chosen branch. */
    final Map<String, List<JsonNode>> tags = new HashMap<>();

    final Map<String, List<Schema>> excludedByProperty = new HashMap<>();
    final List<Schema> excludedByFirstItem = new ArrayList<>();

    private final List<JsonNode> keywords = new ArrayList<>();
    private @Nullable List<JsonNode> allowed;

    /** Adds a schema and, recursively, the members of its {@code allOf}. */
    void add(Schema schema) {
        for (Schema part : schema.conjuncts()) {
            if (!parts.contains(part)) {
                parts.add(part);
                add(part.keywords());
                if (part.isFalse()) {
                    types.clear();
                }
            }
        }
    }

    void add(JsonNode plain) {
        keywords.add(plain);
        if (plain.has("type")) {
            types.retainAll(typesOf(plain));
        }
        plain.path("required").forEach(name -> required.add(name.asText()));
        if (plain.has("enum")) {
            allowOnly(plain.get("enum"));
        }
        if (plain.has("const")) {
            allowOnly(List.of(plain.get("const")));
        }
    }

    /** Returns the types that these keywords allow. {@code number} includes {@code integer}. */
    static Set<String> typesOf(JsonNode plain) {
        Set<String> named = new HashSet<>();
        plain.path("type").forEach(type -> named.add(type.asText()));
        if (named.contains("number")) {
            named.add("integer");
        }
        return named;
    }

    private void allowOnly(Iterable<JsonNode> values) {
        List<JsonNode> listed = new ArrayList<>();
        values.forEach(listed::add);
        if (allowed == null) {
            allowed = listed;
        } else {
            Set<JsonNode> canonical = listed.stream().map(Json::canonical).collect(Collectors.toSet());
            allowed.removeIf(value -> !canonical.contains(Json.canonical(value)));
        }
    }

    /** Returns the intersection of all {@code enum} and {@code const} values, or empty if there is no such keyword. */
    Optional<List<JsonNode>> allowed() {
        return Optional.ofNullable(allowed);
    }

    boolean allowsTypeOf(JsonNode value) {
        return types.contains(Json.type(value)) || (value.canConvertToExactIntegral() && types.contains("integer"));
    }

    boolean isContradictory() {
        return types.isEmpty() || (allowed != null && allowed.isEmpty());
    }

    /** Returns every value of a keyword that does not hold a subschema. */
    List<JsonNode> all(String keyword) {
        List<JsonNode> found = new ArrayList<>(1);
        for (JsonNode plain : keywords) {
            if (plain.has(keyword)) {
                found.add(plain.get(keyword));
            }
        }
        return found;
    }

    boolean has(String keyword) {
        return !all(keyword).isEmpty();
    }

    /** Returns the strictest value of a lower limit such as {@code minItems}. */
    int atLeast(String keyword) {
        int limit = 0;
        for (JsonNode value : all(keyword)) {
            limit = Math.max(limit, value.intValue());
        }
        return limit;
    }

    /** Returns the strictest value of an upper limit such as {@code maxItems}. */
    int atMost(String keyword) {
        int limit = Integer.MAX_VALUE;
        for (JsonNode value : all(keyword)) {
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
            names.addAll(part.named("properties").keySet());
        }
        return names;
    }

    /** Returns the schemas that define properties or items. */
    List<Schema> outline() {
        List<Schema> outline = new ArrayList<>();
        for (Schema part : parts) {
            Node node = part.node();
            if (node.has("properties")
                    || node.has("items")
                    || node.has("additionalProperties")
                    || node.has("prefixItems")
                    || node.has("patternProperties")) {
                outline.add(part);
            }
        }
        return outline;
    }

    /** Returns the name of the first schema that is a component, or else {@code fallback}. */
    String title(String otherwise) {
        for (Schema part : parts) {
            if (Tags.isComponent(part)) {
                return part.node().key();
            }
        }
        return otherwise;
    }

    DeadEnd deadEnd(Spot spot, String reason) {
        return new DeadEnd(parts, spot, reason);
    }
}
