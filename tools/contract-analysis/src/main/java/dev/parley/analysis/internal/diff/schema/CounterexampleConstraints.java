package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.diff.valueset.SenderObjectConstraints;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds small schemas that guide the value generator towards a counterexample. */
final class CounterexampleConstraints {
    private CounterexampleConstraints() {}

    /** Combines a constraint with what is known about the sender's values. */
    static JsonNode withFacts(SenderValueSet sent, JsonNode constraint) {
        List<JsonNode> constraints = new ArrayList<>(List.of(constraint));
        if (sent.kinds().size() == 1) {
            constraints.add(Json.object().put("type", sent.kind().typeName()));
        }
        for (SenderValueSet.PropertyFact fact : sent.facts()) {
            String name = fact.name();
            if (fact instanceof SenderValueSet.Presence presence) {
                constraints.add(presence.isPresent() ? withProperty(name) : withoutProperty(name));
            } else if (fact instanceof SenderValueSet.OtherTag other) {
                ArrayNode tags = Json.array();
                other.texts().forEach(tags::add);
                constraints.add(ifPresent(name, not("enum", tags)));
            } else {
                Optional<List<JsonNode>> tags = new SenderObjectConstraints(sent).enumerateValues(name);
                tags.orElse(List.of()).stream().limit(1).forEach(tag -> constraints.add(withValue(name, tag)));
            }
        }
        return allOf(constraints);
    }

    static ObjectNode withProperty(String name) {
        return Json.object().set("required", Json.array().add(name));
    }

    static ObjectNode withoutProperty(String name) {
        return ifPresent(name, BooleanNode.FALSE);
    }

    private static ObjectNode ifPresent(String name, JsonNode schema) {
        return Json.object().set("properties", Json.object().set(name, schema));
    }

    static ObjectNode withValue(String name, JsonNode value) {
        return withProperty(name).setAll(ifPresent(name, exactly(value)));
    }

    /** Requires an array that has these values, starting at this index. */
    static ObjectNode withValue(int index, JsonNode... values) {
        ObjectNode constraint = Json.object().put("minItems", index + values.length);
        ArrayNode prefix = constraint.putArray("prefixItems");
        IntStream.range(0, index).forEach(before -> prefix.addObject());
        Stream.of(values).forEach(value -> prefix.add(exactly(value)));
        return constraint;
    }

    static ObjectNode not(String keyword, JsonNode argument) {
        return Json.object().set("not", Json.object().set(keyword, argument));
    }

    static ObjectNode allOf(List<? extends JsonNode> constraints) {
        return Json.object().set("allOf", Json.array().addAll(constraints));
    }

    private static ObjectNode exactly(JsonNode value) {
        return Json.object().set("const", value);
    }
}
