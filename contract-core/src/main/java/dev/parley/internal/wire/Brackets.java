package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * Reads and writes {@code deepObject} parameters of any depth, whose keys have brackets, such as
 * {@code filter[size][min]} and {@code tags[]}.
 */
final class Brackets {
    private final Map<String, Brackets> children = new LinkedHashMap<>();
    private final List<String> texts = new ArrayList<>(1);

    /** Adds the decoded values of one key. The key is given without the parameter name, such as {@code [size][min]}. */
    void add(String suffix, List<String> values) {
        List<String> steps = Text.split(suffix.substring(1, suffix.length() - 1), "][");
        if (steps.size() > Limits.DEPTH) {
            throw Limits.tooDeep("a key");
        }
        Brackets place = this;
        for (String step : steps) {
            place = place.children.computeIfAbsent(step, same -> new Brackets());
        }
        place.texts.addAll(values);
    }

    boolean isEmpty() {
        return children.isEmpty();
    }

    JsonNode value(Shape shape) {
        if (children.isEmpty()) {
            boolean many = texts.size() > 1
                    || (shape.mayBe("array")
                            && !Scalars.mayBeScalar(shape)
                            && !texts.get(0).equals("[]"));
            return many ? Delimited.array(texts, shape, UnaryOperator.identity()) : Scalars.read(texts.get(0), shape);
        }
        if (children.containsKey("")
                || (shape.mayBe("array") && children.keySet().stream().allMatch(key -> key.matches("[0-9]+")))) {
            return array(shape);
        }
        ObjectNode object = Json.object();
        children.forEach((key, child) -> object.set(key, child.value(shape.property(key))));
        return object;
    }

    private JsonNode array(Shape shape) {
        ArrayNode items = Json.array();
        children.forEach((key, child) -> {
            if (key.isEmpty() && child.isEmpty()) {
                child.texts.forEach(text -> items.add(Scalars.read(text, shape.item(items.size()))));
            } else {
                items.add(child.value(shape.item(items.size())));
            }
        });
        return items;
    }

    /** Passes each leaf of a value to {@code pair}, with its bracketed key. */
    static void write(String key, JsonNode value, BiConsumer<String, String> pair) {
        if (value.isEmpty()) {
            pair.accept(key, Scalars.write(value));
        }
        value.properties().forEach(member -> write(key + "[" + member.getKey() + "]", member.getValue(), pair));
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            write(key + "[" + i + "]", value.get(i), pair);
        }
    }
}
