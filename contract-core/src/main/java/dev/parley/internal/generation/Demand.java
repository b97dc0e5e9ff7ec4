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

/** The plain constraints on one value, once a branch of each choice has been picked. It is filled, then read. */
final class Demand {
    private static final List<String> TYPES =
            List.of("string", "integer", "number", "boolean", "object", "array", "null");

    /** The schemas whose own keywords apply. */
    final List<Schema> parts = new ArrayList<>();
    /** Schemas that must refuse the value. */
    final List<Schema> excluded = new ArrayList<>();
    /** Branches that a discriminator rules out, and that had better refuse the value too. */
    final List<Schema> rivals = new ArrayList<>();

    final Set<String> types = new LinkedHashSet<>(TYPES);
    final Set<String> required = new LinkedHashSet<>();
    final Set<String> absent = new HashSet<>();
    /** The values that would name the picked branch, by discriminator property. */
    final Map<String, List<JsonNode>> tags = new HashMap<>();

    final Map<String, List<Schema>> excludedByProperty = new HashMap<>();
    final List<Schema> excludedByFirstItem = new ArrayList<>();

    private final List<JsonNode> keywords = new ArrayList<>();
    private @Nullable List<JsonNode> allowed;

    /** Adds a schema and all that its {@code allOf} leads to. */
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

    /** The types that these keywords name. Every integer is a number. */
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

    /** The values that every {@code enum} and {@code const} lists, if there is one. */
    Optional<List<JsonNode>> allowed() {
        return Optional.ofNullable(allowed);
    }

    boolean allowsTypeOf(JsonNode value) {
        return types.contains(Json.type(value)) || (value.canConvertToExactIntegral() && types.contains("integer"));
    }

    boolean isContradictory() {
        return types.isEmpty() || (allowed != null && allowed.isEmpty());
    }

    /** Each value that a plain keyword has. */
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

    /** The tightest of a lower limit such as {@code minItems}. */
    int atLeast(String keyword) {
        int limit = 0;
        for (JsonNode value : all(keyword)) {
            limit = Math.max(limit, value.intValue());
        }
        return limit;
    }

    /** The tightest of an upper limit such as {@code maxItems}. */
    int atMost(String keyword) {
        int limit = Integer.MAX_VALUE;
        for (JsonNode value : all(keyword)) {
            limit = Math.min(limit, value.intValue());
        }
        return limit;
    }

    /** Each subschema of a keyword such as {@code items}. */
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

    /** The parts that give a container its members. */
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

    /** The name of the first part that is a component, else {@code otherwise}. */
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
