package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes a {@link Need} as a Pact example body with matching rules. Pact requires everything that an example contains,
 * so the example contains only what is expected. Pact rules cascade, so each value inside an array gets its own rule.
 */
final class ExampleBody {
    /** An example array has as many elements as its rule requires, up to this limit. */
    private static final int MOST_ELEMENTS = 10_000;

    private final ObjectNode rules = Json.object();
    private final Set<String> notes;

    ExampleBody(Set<String> notes) {
        this.notes = notes;
    }

    /** Returns the matching rules for the examples written so far, by path. */
    ObjectNode rules() {
        return rules;
    }

    /** Returns the example, or a missing node if Pact cannot express the expectation. */
    JsonNode of(Need need, JsonNode recorded, String path) {
        if (need.rule.has("equals")) {
            rules.set(path, Matchers.group(List.of(Matchers.of("equality")), "AND"));
            return need.rule.path("equals");
        }
        if (!need.fields.isEmpty()) {
            return object(need, recorded, path);
        }
        return need.isArray() ? array(need, recorded, path) : leaf(need.rule, recorded, path);
    }

    private JsonNode object(Need need, JsonNode recorded, String path) {
        ObjectNode example = Json.object();
        need.fields.forEach((key, field) -> {
            Optional<String> below = RulePath.member(path, key);
            if (below.isEmpty()) {
                notes.add(JsonPath.member(path, key) + ": it is not checked, since a Pact path cannot express its name.");
            }
            below.map(place -> of(field, recorded.path(key), place))
                    .filter(value -> !value.isMissingNode())
                    .ifPresent(value -> example.set(key, value));
        });
        return example;
    }

    private JsonNode array(Need need, JsonNode recorded, String path) {
        ObjectNode matcher = Matchers.of("type").put("min", need.least());
        JsonNode most = need.rule.path(need.rule.has("size") ? "size" : "maxSize");
        rules.set(path, Matchers.group(List.of(most.isInt() ? matcher.set("max", most) : matcher), "AND"));
        int named = need.elements.isEmpty() ? 0 : need.elements.lastKey() + 1;
        int size = Math.min(MOST_ELEMENTS, Math.max(Math.max(need.least(), named), need.every == null ? 0 : 1));
        ArrayNode example = Json.array();
        for (int i = 0; i < size; i++) {
            JsonNode element = element(need, i, recorded.has(i) ? recorded.get(i) : recorded.path(0), path);
            if (element.isMissingNode()) {
                break;
            }
            example.add(element);
        }
        if (need.elements.containsKey(0)
                && example.path(0).isContainerNode()
                && !(most.isInt() && most.asInt() <= size)) {
            notes.add(path + ": Pact also requires the fields of the first element in all further elements.");
        }
        return example;
    }

    private JsonNode element(Need array, int index, JsonNode recorded, String path) {
        Need own = array.elements.get(index);
        if (own != null) {
            return of(own.over(array.every), recorded, path + "[" + index + "]");
        }
        if (array.every != null) {
            return of(array.every, recorded, path + "[*]");
        }
        return recorded.isContainerNode() ? blank(Json.type(recorded)) : recorded;
    }

    private JsonNode leaf(JsonNode rule, JsonNode recorded, String path) {
        List<String> types = new ArrayList<>();
        (rule.path("type").isTextual() ? List.of(rule.path("type")) : rule.path("type"))
                .forEach(type -> types.add(type.asText()));
        if (types.isEmpty() && !recorded.isMissingNode()) {
            types.add(Json.type(recorded));
            notes.add(path + ": Pact requires " + Json.withArticle(types.get(0)) + ", although the fixture allows any value.");
        }
        if (types.isEmpty() || (types.size() > 1 && (types.contains("object") || types.contains("array")))) {
            notes.add(path + ": it is not checked, since Pact has no rule for "
                    + (types.isEmpty() ? "any value." : String.join(" or ", types) + "."));
            return MissingNode.getInstance();
        }
        // Pact has a matcher for every scalar type except string. So if strings are allowed, the example must be a
        // string.
        String shown = types.contains("string")
                ? "string"
                : types.stream()
                        .filter(type -> !type.equals("null"))
                        .findFirst()
                        .orElse("null");
        rules.set(path, Matchers.ofScalar(rule, types, shown));
        return recorded.isValueNode() && Json.type(recorded).equals(shown) ? recorded : blank(shown);
    }

    private static JsonNode blank(String type) {
        return switch (type) {
            case "object" -> Json.object();
            case "array" -> Json.array();
            case "string" -> TextNode.valueOf("string");
            case "number" -> IntNode.valueOf(1);
            case "boolean" -> BooleanNode.TRUE;
            default -> NullNode.instance;
        };
    }
}
