package dev.parley.interop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/** Returns every response that differs from a given one in one small way, by a description of the difference. */
final class ResponseVariants {
    private ResponseVariants() {}

    static Map<String, Response> of(Response right) {
        Map<String, Response> all = new LinkedHashMap<>();
        all.put("another status", Response.of(202, right.headers(), right.body()));
        all.put("one more header", right.withHeader("X-More", "1"));
        for (String name : right.headers().without("Content-Type").names()) {
            all.put("no " + name, right.withHeaders(right.headers().without(name)));
            all.put("another " + name, right.withHeader(name, "other"));
        }
        of(Json.parse(right.body()), "$")
                .forEach((name, body) -> all.put(name, right.withBody("application/json", Json.compact(body))));
        return all;
    }

    private static Map<String, JsonNode> of(JsonNode value, String path) {
        Map<String, JsonNode> all = new LinkedHashMap<>();
        all.put(path + " is null", NullNode.instance);
        all.put(path + " has another type", value.isBoolean() ? Json.array() : BooleanNode.TRUE);
        if (value instanceof ObjectNode object) {
            all.put(path + " has one more field", object.deepCopy().put("more", 1));
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                String below = path + "." + field.getKey();
                all.put(below + " is missing", object.deepCopy().without(field.getKey()));
                of(field.getValue(), below)
                        .forEach(
                                (name, other) -> all.put(name, object.deepCopy().set(field.getKey(), other)));
            }
        } else if (value instanceof ArrayNode array && !array.isEmpty()) {
            int last = array.size() - 1;
            all.put(path + " is empty", Json.array());
            all.put(path + " has one element", Json.array().add(array.get(0)));
            all.put(path + " is longer", array.deepCopy().add(array.get(0)));
            of(array.get(last), path + "[" + last + "]").forEach((name, other) -> {
                ArrayNode changed = array.deepCopy();
                changed.set(last, other);
                all.put(name, changed);
            });
        } else if (value.isNumber()) {
            all.put(path + " is another integer", IntNode.valueOf(value.asInt() + 1));
            all.put(path + " is a fraction", Json.number("7.25"));
        } else if (value.isTextual()) {
            all.put(path + " is other text", TextNode.valueOf("other"));
            all.put(path + " has an ending", TextNode.valueOf(value.asText() + "!"));
        }
        return all;
    }
}
