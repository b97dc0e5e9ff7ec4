package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.List;

/** Random JSON Schemas and values over a small alphabet, so that keywords often meet and clash. */
final class RandomSchemas {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final List<String> TYPES =
            List.of("object", "array", "string", "integer", "number", "boolean", "null");
    private static final List<String> PATTERNS = List.of("^a", "b$", "^[a-c]+$", "\\d", "^(ab)*$");
    private static final List<String> SCALARS =
            List.of("null", "true", "false", "0", "1", "2", "6", "-3", "1.5", "\"\"", "\"a\"", "\"ab\"", "\"c1b\"");

    private final Dice dice;

    RandomSchemas(long seed) {
        this.dice = new Dice(seed);
    }

    JsonNode schema(int depth) {
        ObjectNode schema = Json.object();
        String type = dice.pick(depth > 0 && dice.flip() ? TYPES.subList(0, 2) : TYPES);
        if (dice.below(4) > 0) {
            schema.put("type", type);
        }
        for (int i = dice.below(4); i > 0; i--) {
            switch (type) {
                case "object" -> addForObject(schema, depth);
                case "array" -> addForArray(schema, depth);
                case "string" -> addForString(schema);
                default -> addForNumber(schema);
            }
        }
        if (depth > 0 && dice.flip()) {
            addComposition(schema, depth);
        }
        return schema;
    }

    private JsonNode below(int depth) {
        return depth == 0 ? BooleanNode.valueOf(dice.below(4) > 0) : schema(depth - 1);
    }

    private void addForObject(ObjectNode schema, int depth) {
        String name = dice.pick(NAMES);
        switch (dice.below(9)) {
            case 0, 1 -> schema.withObject("/properties").set(name, below(depth));
            case 2 -> schema.putArray("required").add(name);
            case 3 -> schema.set(dice.flip() ? "additionalProperties" : "unevaluatedProperties", below(depth));
            case 4 -> schema.put(dice.flip() ? "minProperties" : "maxProperties", dice.below(3));
            case 5 -> schema.withObject("/patternProperties").set(dice.pick(PATTERNS), below(depth));
            case 6 -> schema.withObject("/dependentRequired").putArray(name).add(dice.pick(NAMES));
            case 7 -> schema.withObject("/dependentSchemas").set(name, below(depth));
            default -> addForString(schema.putObject("propertyNames"));
        }
    }

    private void addForArray(ObjectNode schema, int depth) {
        switch (dice.below(5)) {
            case 0 -> schema.set(dice.pick(List.of("items", "items", "unevaluatedItems")), below(depth));
            case 1 -> schema.withArray("/prefixItems").add(below(depth));
            case 2 -> schema.put(dice.flip() ? "minItems" : "maxItems", dice.below(4));
            case 3 -> schema.put("uniqueItems", true);
            default ->
                schema.put(dice.flip() ? "minContains" : "maxContains", dice.between(1, 2))
                        .set("contains", below(depth));
        }
    }

    private void addForString(ObjectNode schema) {
        if (dice.flip()) {
            schema.put("pattern", dice.pick(PATTERNS));
        } else {
            schema.put(dice.flip() ? "minLength" : "maxLength", dice.below(5));
        }
    }

    private void addForNumber(ObjectNode schema) {
        switch (dice.below(5)) {
            case 0 -> schema.set("multipleOf", Json.number(dice.pick(List.of("2", "3", "0.5"))));
            case 1 -> schema.putArray("enum").add(value(0)).add(value(0));
            default ->
                schema.put(
                        dice.pick(List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")),
                        dice.between(-3, 6));
        }
    }

    private void addComposition(ObjectNode schema, int depth) {
        switch (dice.below(5)) {
            case 0 -> schema.set("not", below(depth));
            case 1 -> List.of("if", "then", "else").forEach(keyword -> schema.set(keyword, below(depth)));
            default ->
                schema.putArray(dice.pick(List.of("allOf", "oneOf", "anyOf")))
                        .add(below(depth))
                        .add(below(depth));
        }
    }

    JsonNode value(int depth) {
        int kind = depth == 0 ? 0 : dice.below(3);
        ArrayNode array = Json.array();
        ObjectNode object = Json.object();
        for (int i = kind == 0 ? 0 : dice.below(4); i > 0; i--) {
            array.add(value(depth - 1));
            object.set(dice.pick(NAMES), value(depth - 1));
        }
        return kind == 0 ? Json.parse(dice.pick(SCALARS)) : kind == 1 ? array : object;
    }
}
