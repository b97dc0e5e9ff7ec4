package dev.parley.internal.generation.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.List;

/** Random JSON Schemas and values over a small alphabet, so that keywords often overlap and conflict. */
public final class RandomSchemaSource {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final List<String> TYPES =
            List.of("object", "array", "string", "integer", "number", "boolean", "null");
    private static final List<String> PATTERNS = List.of("^a", "b$", "^[a-c]+$", "\\d", "^(ab)*$");
    private static final List<String> SCALARS =
            List.of("null", "true", "false", "0", "1", "2", "6", "-3", "1.5", "\"\"", "\"a\"", "\"ab\"", "\"c1b\"");

    private final SeededRandom random;

    public RandomSchemaSource(long seed) {
        this.random = new SeededRandom(seed);
    }

    public JsonNode schema(int depth) {
        ObjectNode schema = Json.object();
        String type = random.pick(depth > 0 && random.nextBoolean() ? TYPES.subList(0, 2) : TYPES);
        if (random.nextInt(4) > 0) {
            schema.put("type", type);
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            switch (type) {
                case "object" -> addForObject(schema, depth);
                case "array" -> addForArray(schema, depth);
                case "string" -> addForString(schema);
                default -> addForNumber(schema);
            }
        }
        if (depth > 0 && random.nextBoolean()) {
            addComposition(schema, depth);
        }
        return schema;
    }

    private JsonNode below(int depth) {
        return depth == 0 ? BooleanNode.valueOf(random.nextInt(4) > 0) : schema(depth - 1);
    }

    private void addForObject(ObjectNode schema, int depth) {
        String name = random.pick(NAMES);
        switch (random.nextInt(9)) {
            case 0, 1 -> schema.withObject("/properties").set(name, below(depth));
            case 2 -> schema.putArray("required").add(name);
            case 3 -> schema.set(random.nextBoolean() ? "additionalProperties" : "unevaluatedProperties", below(depth));
            case 4 -> schema.put(random.nextBoolean() ? "minProperties" : "maxProperties", random.nextInt(3));
            case 5 -> schema.withObject("/patternProperties").set(random.pick(PATTERNS), below(depth));
            case 6 -> schema.withObject("/dependentRequired").putArray(name).add(random.pick(NAMES));
            case 7 -> schema.withObject("/dependentSchemas").set(name, below(depth));
            default -> addForString(schema.putObject("propertyNames"));
        }
    }

    private void addForArray(ObjectNode schema, int depth) {
        switch (random.nextInt(5)) {
            case 0 -> schema.set(random.pick(List.of("items", "items", "unevaluatedItems")), below(depth));
            case 1 -> schema.withArray("/prefixItems").add(below(depth));
            case 2 -> schema.put(random.nextBoolean() ? "minItems" : "maxItems", random.nextInt(4));
            case 3 -> schema.put("uniqueItems", true);
            default ->
                schema.put(random.nextBoolean() ? "minContains" : "maxContains", random.between(1, 2))
                        .set("contains", below(depth));
        }
    }

    private void addForString(ObjectNode schema) {
        if (random.nextBoolean()) {
            schema.put("pattern", random.pick(PATTERNS));
        } else {
            schema.put(random.nextBoolean() ? "minLength" : "maxLength", random.nextInt(5));
        }
    }

    private void addForNumber(ObjectNode schema) {
        switch (random.nextInt(5)) {
            case 0 -> schema.set("multipleOf", Json.number(random.pick(List.of("2", "3", "0.5"))));
            case 1 -> schema.putArray("enum").add(value(0)).add(value(0));
            default ->
                schema.put(
                        random.pick(List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")),
                        random.between(-3, 6));
        }
    }

    private void addComposition(ObjectNode schema, int depth) {
        switch (random.nextInt(5)) {
            case 0 -> schema.set("not", below(depth));
            case 1 -> List.of("if", "then", "else").forEach(keyword -> schema.set(keyword, below(depth)));
            default ->
                schema.putArray(random.pick(List.of("allOf", "oneOf", "anyOf")))
                        .add(below(depth))
                        .add(below(depth));
        }
    }

    public JsonNode value(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(3);
        ArrayNode array = Json.array();
        ObjectNode object = Json.object();
        for (int i = kind == 0 ? 0 : random.nextInt(4); i > 0; i--) {
            array.add(value(depth - 1));
            object.set(random.pick(NAMES), value(depth - 1));
        }
        return kind == 0 ? Json.parse(random.pick(SCALARS)) : kind == 1 ? array : object;
    }
}
