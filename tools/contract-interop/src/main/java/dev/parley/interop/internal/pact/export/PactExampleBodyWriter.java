package dev.parley.interop.internal.pact.export;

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
import dev.parley.interop.internal.pact.PactPathSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes a {@link PactExpectationTreeNode} as a Pact example body with matching rules. Pact requires everything that an
 * example contains, so the example contains only what is expected. Pact rules cascade, so each value inside an array
 * gets its own rule.
 *
 * @param rules receives the matching rules, by path
 */
record PactExampleBodyWriter(ObjectNode rules, Set<String> warnings) {
    /** An example array has as many elements as its rule requires, up to this limit. */
    private static final int MAX_ELEMENTS = 10_000;

    /** Returns the example, or a missing node if Pact cannot express the expectation. */
    JsonNode write(PactExpectationTreeNode node, JsonNode recorded, String path) {
        if (node.rule.has("equals")) {
            rules.set(path, PactMatcherJson.group(PactMatcherJson.of("equality")));
            return node.rule.path("equals");
        }
        if (!node.fields.isEmpty()) {
            return writeObject(node, recorded, path);
        }
        return node.isArray() ? writeArray(node, recorded, path) : writeLeaf(node.rule, recorded, path);
    }

    private JsonNode writeObject(PactExpectationTreeNode node, JsonNode recorded, String path) {
        ObjectNode example = Json.object();
        node.fields.forEach((key, field) -> {
            Optional<String> childPath = PactPathSyntax.childPath(path, key);
            if (childPath.isEmpty()) {
                warnings.add(
                        JsonPath.member(path, key) + ": it is not checked, since a Pact path cannot express its name.");
            }
            childPath
                    .map(child -> write(field, recorded.path(key), child))
                    .filter(value -> !value.isMissingNode())
                    .ifPresent(value -> example.set(key, value));
        });
        return example;
    }

    private JsonNode writeArray(PactExpectationTreeNode node, JsonNode recorded, String path) {
        ObjectNode matcher = PactMatcherJson.of("type").put("min", node.minSize());
        JsonNode maxSize = node.rule.path(node.rule.has("size") ? "size" : "maxSize");
        rules.set(path, PactMatcherJson.group(maxSize.isInt() ? matcher.set("max", maxSize) : matcher));
        int indexedCount = node.elements.isEmpty() ? 0 : node.elements.lastKey() + 1;
        int size = Math.min(
                MAX_ELEMENTS, Math.max(Math.max(node.minSize(), indexedCount), node.everyElement == null ? 0 : 1));
        ArrayNode example = Json.array();
        for (int i = 0; i < size; i++) {
            JsonNode element = writeElement(node, i, recorded.has(i) ? recorded.get(i) : recorded.path(0), path);
            if (element.isMissingNode()) {
                break;
            }
            example.add(element);
        }
        boolean mayHaveMore = !maxSize.isInt() || maxSize.asInt() > size;
        if (node.elements.containsKey(0) && example.path(0).isContainerNode() && mayHaveMore) {
            warnings.add(path + ": Pact also requires the fields of the first element in all further elements.");
        }
        return example;
    }

    private JsonNode writeElement(PactExpectationTreeNode array, int index, JsonNode recorded, String path) {
        PactExpectationTreeNode own = array.elements.get(index);
        if (own != null) {
            return write(own.mergedOver(array.everyElement), recorded, path + "[" + index + "]");
        }
        if (array.everyElement != null) {
            return write(array.everyElement, recorded, path + "[*]");
        }
        return recorded.isContainerNode() ? defaultValue(Json.type(recorded)) : recorded;
    }

    private JsonNode writeLeaf(JsonNode rule, JsonNode recorded, String path) {
        List<String> types = new ArrayList<>();
        (rule.path("type").isTextual() ? List.of(rule.path("type")) : rule.path("type"))
                .forEach(type -> types.add(type.asText()));
        if (types.isEmpty() && !recorded.isMissingNode()) {
            types.add(Json.type(recorded));
            warnings.add(path + ": Pact requires " + Json.withArticle(types.get(0))
                    + ", although the fixture allows any value.");
        }
        if (types.isEmpty() || (types.size() > 1 && (types.contains("object") || types.contains("array")))) {
            warnings.add(path + ": it is not checked, since Pact has no rule for "
                    + (types.isEmpty() ? "any value." : String.join(" or ", types) + "."));
            return MissingNode.getInstance();
        }
        // Pact has a matcher for every scalar type but string, so the example must be a string if those are allowed.
        Stream<String> nonNull = types.stream().filter(type -> !type.equals("null"));
        String exampleType =
                types.contains("string") ? "string" : nonNull.findFirst().orElse("null");
        rules.set(path, PactMatcherJson.ofScalar(rule, types, exampleType));
        return recorded.isValueNode() && Json.type(recorded).equals(exampleType) ? recorded : defaultValue(exampleType);
    }

    private static JsonNode defaultValue(String type) {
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
