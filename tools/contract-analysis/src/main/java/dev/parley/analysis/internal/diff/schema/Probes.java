package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds small schemas that guide the value generator towards a counterexample. */
final class Probes {
    private Probes() {}

    static ObjectNode type(Kind kind) {
        return Json.object().put("type", kind.word());
    }

    static ObjectNode having(String name) {
        return Json.object().set("required", Json.array().add(name));
    }

    static ObjectNode lacking(String name) {
        return Json.object().set("properties", Json.object().put(name, false));
    }

    static ObjectNode holding(String name, JsonNode value) {
        return having(name).set("properties", Json.object().set(name, exactly(value)));
    }

    /** Requires an array that has these values, starting at this index. */
    static ObjectNode holding(int index, JsonNode... values) {
        ObjectNode probe = Json.object().put("minItems", index + values.length);
        ArrayNode prefix = probe.putArray("prefixItems");
        IntStream.range(0, index).forEach(before -> prefix.addObject());
        Stream.of(values).forEach(value -> prefix.add(exactly(value)));
        return probe;
    }

    static ObjectNode not(String keyword, JsonNode argument) {
        return Json.object().set("not", Json.object().set(keyword, argument));
    }

    static ObjectNode all(List<? extends JsonNode> probes) {
        return Json.object().set("allOf", Json.array().addAll(probes));
    }

    private static ObjectNode exactly(JsonNode value) {
        return Json.object().set("const", value);
    }
}
