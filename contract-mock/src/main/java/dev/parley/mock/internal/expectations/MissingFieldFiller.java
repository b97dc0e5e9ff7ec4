package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import java.util.List;

/** Adds a declared field that is missing from a response. A null or an empty array has a meaning, so it is kept. */
final class MissingFieldFiller {
    private final ParsedResponse response;
    private final BodySchemaLookup schema;
    private final SchemaValueGenerator generator;

    MissingFieldFiller(ParsedResponse response, SchemaValueGenerator generator) {
        this.response = response;
        this.schema = response.schema();
        this.generator = response.body().mediaType().isXml() ? generator.asText() : generator;
    }

    /** Returns a copy with the field, or the same body if the schema forbids it, as for a field of another branch. */
    JsonNode addField(JsonPath path, JsonNode body) {
        JsonNode filled = body.deepCopy();
        try {
            fill(filled, path, 0);
            if (!conformsToSchema(filled) && !schema.isStream()) {
                filled = generator.complete(response.body().content().schema(), filled);
            }
        } catch (UnsatisfiableSchemaException noValue) {
            return body;
        }
        return conformsToSchema(filled) ? filled : body;
    }

    private void fill(JsonNode value, JsonPath path, int depth) {
        if (depth == path.length()) {
            return;
        }
        if (path.step(depth) instanceof String key && value instanceof ObjectNode parent && !parent.has(key)) {
            parent.set(key, generateValue(path, depth + 1, key));
        }
        FieldPresence.children(value, path.step(depth)).forEach(child -> fill(child, path, depth + 1));
    }

    /** Returns a value for the first {@code depth} steps of the path: a container if more steps follow. */
    private JsonNode generateValue(JsonPath path, int depth, String name) {
        if (depth < path.length()) {
            return path.step(depth) instanceof String
                    ? Json.object()
                    : Json.array().add(generateValue(path, depth + 1, name));
        }
        return schema.shapeAt(path).schemas().stream()
                .findFirst()
                .map(declared -> generator.generate(declared, name))
                .orElseGet(() -> TextNode.valueOf(name));
    }

    private boolean conformsToSchema(JsonNode body) {
        for (JsonNode value : schema.isStream() ? body : List.of(body)) {
            if (!response.body().content().schema().allows(value)) {
                return false;
            }
        }
        return true;
    }
}
