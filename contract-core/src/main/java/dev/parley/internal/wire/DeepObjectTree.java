package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Reads and writes {@code deepObject} parameters of any depth, such as {@code size[width][min]} or {@code tags[]}. */
final class DeepObjectTree {
    private final Map<String, DeepObjectTree> children = new LinkedHashMap<>();
    private final List<String> texts = new ArrayList<>(1);

    /** Adds the decoded values of one key. The key is given without the parameter name, such as {@code [size][min]}. */
    void add(String suffix, List<String> values) {
        List<String> steps = Text.split(suffix.substring(1, suffix.length() - 1), "][");
        if (steps.size() > InputLimits.DEPTH) {
            throw InputLimits.tooDeep("a key");
        }
        DeepObjectTree node = this;
        for (String step : steps) {
            node = node.children.computeIfAbsent(step, key -> new DeepObjectTree());
        }
        node.texts.addAll(values);
    }

    boolean isEmpty() {
        return children.isEmpty();
    }

    JsonNode toJson(SchemaShape shape) {
        if (children.isEmpty()) {
            boolean mustBeArray = shape.mayBe("array") && !ScalarCodec.mayBeScalar(shape);
            boolean isArray = texts.size() > 1 || (mustBeArray && !texts.get(0).equals("[]"));
            return isArray
                    ? DelimitedValueParser.array(texts, shape, UnaryOperator.identity())
                    : ScalarCodec.read(texts.get(0), shape);
        }
        if (children.containsKey("")
                || (shape.mayBe("array") && children.keySet().stream().allMatch(key -> key.matches("[0-9]+")))) {
            return toArray(shape);
        }
        ObjectNode object = Json.object();
        children.forEach((key, child) -> object.set(key, child.toJson(shape.property(key))));
        return object;
    }

    private JsonNode toArray(SchemaShape shape) {
        ArrayNode items = Json.array();
        children.forEach((key, child) -> {
            if (key.isEmpty() && child.isEmpty()) {
                child.texts.forEach(text -> items.add(ScalarCodec.read(text, shape.item(items.size()))));
            } else {
                items.add(child.toJson(shape.item(items.size())));
            }
        });
        return items;
    }

    /** Passes each leaf of a value to {@code pair}, with its bracketed key. */
    static void write(String key, JsonNode value, BiConsumer<String, String> pair) {
        if (value.isEmpty()) {
            pair.accept(key, ScalarCodec.write(value));
        }
        value.properties().forEach(member -> write(key + "[" + member.getKey() + "]", member.getValue(), pair));
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            write(key + "[" + i + "]", value.get(i), pair);
        }
    }
}
