package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds small schemas that guide the value generator towards a counterexample. */
public final class CounterexampleConstraints {
    private CounterexampleConstraints() {}

    public static ObjectNode type(JsonValueKind kind) {
        return Json.object().put("type", kind.typeName());
    }

    public static ObjectNode withProperty(String name) {
        return Json.object().set("required", Json.array().add(name));
    }

    public static ObjectNode withoutProperty(String name) {
        return ifPresent(name, BooleanNode.FALSE);
    }

    public static ObjectNode ifPresent(String name, JsonNode schema) {
        return Json.object().set("properties", Json.object().set(name, schema));
    }

    public static ObjectNode withValue(String name, JsonNode value) {
        return withProperty(name).setAll(ifPresent(name, exactly(value)));
    }

    /** Requires an array that has these values, starting at this index. */
    public static ObjectNode withValue(int index, JsonNode... values) {
        ObjectNode constraint = Json.object().put("minItems", index + values.length);
        ArrayNode prefix = constraint.putArray("prefixItems");
        IntStream.range(0, index).forEach(before -> prefix.addObject());
        Stream.of(values).forEach(value -> prefix.add(exactly(value)));
        return constraint;
    }

    public static ObjectNode not(String keyword, JsonNode argument) {
        return Json.object().set("not", Json.object().set(keyword, argument));
    }

    public static ObjectNode allOf(List<? extends JsonNode> constraints) {
        return Json.object().set("allOf", Json.array().addAll(constraints));
    }

    private static ObjectNode exactly(JsonNode value) {
        return Json.object().set("const", value);
    }
}
