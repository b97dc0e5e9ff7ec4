package dev.parley.analysis.diff;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random schemas, edits and values over a small vocabulary, so that values often land on a limit. Wherever a schema
 * names properties it names both "a" and "b", because the diff assumes that a sender sends only what it names.
 */
final class RandomSchemaEdits {
    private static final List<String> PLAIN = List.of(
            "type: string",
            "type: integer",
            "type: number",
            "type: object",
            "type: array",
            "type: boolean",
            "type: [string, 'null']",
            "type: [integer, object]",
            "enum: [a, ab, 1, null]",
            "enum: [a, 2]",
            "const: a",
            "minimum: %d",
            "maximum: %d",
            "exclusiveMinimum: %d",
            "exclusiveMaximum: %d",
            "multipleOf: 2",
            "multipleOf: 0.5",
            "minLength: %d",
            "maxLength: %d",
            "pattern: '^a'",
            "pattern: 'b$'",
            "pattern: '^[ab]{1,2}$'",
            "pattern: '^(a|1)*$'",
            "format: int8",
            "format: date",
            "minItems: %d",
            "maxItems: %d",
            "uniqueItems: true",
            "minContains: 0",
            "minContains: 2",
            "maxContains: 2",
            "minProperties: %d",
            "maxProperties: %d",
            "required: [a]",
            "required: [b]",
            "required: [a, b]",
            "dependentRequired: {a: [b]}",
            "additionalProperties: false",
            "unevaluatedProperties: false",
            "unevaluatedItems: false",
            "items: false");
    private static final List<String> NESTED = List.of(
            "properties: {a: @, b: @}",
            "properties: {a: @, b: {}}",
            "items: @",
            "prefixItems: [@]",
            "prefixItems: [@, @]",
            "contains: @",
            "additionalProperties: @",
            "patternProperties: {'^c': @}",
            "patternProperties: {'[ac]$': @}",
            "propertyNames: @",
            "allOf: [@, @]",
            "anyOf: [@, @]",
            "oneOf: [@, @]",
            "not: @",
            "if: @, then: @",
            "if: @, then: @, else: @",
            "dependentSchemas: {a: @}",
            "unevaluatedProperties: @",
            "unevaluatedItems: @",
            "items: {$ref: '#/components/schemas/It'}",
            "properties: {a: {$ref: '#/components/schemas/It'}, b: @}");
    private static final JsonNode SCALARS = DiffTestSpecs.yaml(
            "[null, true, false, -1, 0, 1, 2, 3, 4, 0.5, 1.25, 200, '', a, b, ab, ba, a1, abc, aaaa, '2030-01-01']");
    private static final Set<String> MOVABLE =
            Set.of("type", "enum", "const", "minimum", "maximum", "pattern", "required", "not", "anyOf", "oneOf");

    private final Random random;

    RandomSchemaEdits(long seed) {
        this.random = new Random(seed);
    }

    ObjectNode schema(int depth) {
        ObjectNode schema = Json.object();
        for (int i = random.nextInt(3); i >= 0; i--) {
            schema.setAll(keyword(depth));
        }
        return schema;
    }

    /** A copy with one keyword added, replaced or removed, at any depth. */
    ObjectNode edited(ObjectNode schema) {
        ObjectNode copy = schema.deepCopy();
        ObjectNode place = pick(subschemas(copy));
        if (random.nextBoolean() && !place.isEmpty()) {
            place.remove(pick(place.propertyStream().map(Map.Entry::getKey).toList()));
        } else {
            place.setAll(keyword(1));
        }
        return copy;
    }

    /** A copy that means the same: lists turned round, and a keyword moved into an {@code allOf} or a component. */
    ObjectNode rewritten(ObjectNode schema, ObjectNode components) {
        ObjectNode copy = schema.deepCopy();
        for (ObjectNode place : subschemas(copy)) {
            for (String keyword : List.of("allOf", "anyOf", "oneOf", "enum", "required")) {
                if (place.get(keyword) instanceof ArrayNode list && random.nextBoolean()) {
                    list.add(list.remove(0));
                }
            }
            String moved = pick(List.copyOf(new TreeSet<>(MOVABLE)));
            if (place.has(moved)) {
                String name = "Moved" + components.size();
                components.putObject(name).set(moved, place.remove(moved));
                place.withArray("/allOf").addObject().put("$ref", "#/components/schemas/" + name);
            }
        }
        return copy;
    }

    JsonNode value(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(3);
        if (kind == 1) {
            ArrayNode array = Json.array();
            IntStream.range(0, random.nextInt(4)).forEach(i -> array.add(value(random.nextInt(depth))));
            return array;
        }
        if (kind == 2) {
            ObjectNode object = Json.object();
            Stream.of("a", "b", "c", "d")
                    .filter(name -> random.nextInt(5) < 2)
                    .forEach(name -> object.set(name, value(random.nextInt(depth))));
            return object;
        }
        return SCALARS.get(random.nextInt(SCALARS.size()));
    }

    private ObjectNode keyword(int depth) {
        String text = depth > 0 && random.nextBoolean()
                ? pick(NESTED)
                : pick(PLAIN).replace("%d", Integer.toString(random.nextInt(4)));
        return (ObjectNode) DiffTestSpecs.yaml("{"
                + Pattern.compile("@")
                        .matcher(text)
                        .replaceAll(mark -> Matcher.quoteReplacement(Json.compact(schema(depth - 1))))
                + "}");
    }

    private static List<ObjectNode> subschemas(JsonNode schema) {
        List<ObjectNode> found = new ArrayList<>();
        if (schema instanceof ObjectNode object) {
            found.add(object);
            object.properties().stream()
                    .filter(keyword -> !keyword.getKey().equals("dependentRequired"))
                    .forEach(keyword -> {
                        boolean holdsMany = keyword.getValue().isArray()
                                || Set.of("properties", "patternProperties", "dependentSchemas")
                                        .contains(keyword.getKey());
                        (holdsMany ? keyword.getValue().valueStream() : Stream.of(keyword.getValue()))
                                .forEach(child -> found.addAll(subschemas(child)));
                    });
        }
        return found;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
