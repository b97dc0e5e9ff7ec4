package dev.parley.provider.internal.generated.cases;

import static dev.parley.provider.internal.generated.cases.ValueMutation.coercible;
import static dev.parley.provider.internal.generated.cases.ValueMutation.invalid;
import static dev.parley.provider.internal.generated.cases.ValueMutation.valid;
import static dev.parley.provider.internal.generated.cases.ValueMutation.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Mutations of arrays and objects: sizes at and just beyond each limit, a duplicate item and an unknown property. */
final class ArrayAndObjectMutations {
    private static final int MAX_SIZE = 1_000;

    private ArrayAndObjectMutations() {}

    static void add(
            RequestValueLocation location, Schema schema, JsonNode value, long seed, List<ValueMutation> mutations) {
        String keywordSuffix = value.isArray() ? "Items" : "Properties";
        String plural = keywordSuffix.toLowerCase(Locale.ROOT);
        IntFunction<List<JsonNode>> sized =
                size -> value.isArray() ? arrayOfSize(location, schema, value, size, seed) : objectOfSize(value, size);
        ObjectNode keywords = schema.keywords();
        long min = keywords.path("min" + keywordSuffix).asLong(-1);
        long max = keywords.path("max" + keywordSuffix).asLong(-1);
        if (min > 0 && min <= MAX_SIZE) {
            mutations.add(valid("with its fewest " + plural, () -> sized.apply((int) min)));
            mutations.add(invalid("with too few " + plural, "min-" + plural, () -> sized.apply((int) min - 1)));
        }
        if (max >= 0 && max <= MAX_SIZE) {
            mutations.add(valid("with its most " + plural, () -> sized.apply((int) max)));
            mutations.add(invalid("with too many " + plural, "max-" + plural, () -> sized.apply((int) max + 1)));
        }
        if (value.isArray() && !value.isEmpty() && keywords.path("uniqueItems").asBoolean()) {
            ArrayNode items = value.deepCopy();
            if (items.size() > 1) {
                items.remove(items.size() - 1);
            }
            items.add(items.get(0));
            mutations.add(coercible("with an item twice", "unique-items", values(items)));
        }
        boolean isClosed = Stream.of("additionalProperties", "unevaluatedProperties")
                .flatMap(keyword -> schema.child(keyword).stream())
                .anyMatch(Schema::isFalse);
        if (value.isObject() && isClosed && location.body() != null) {
            JsonNode extended = ((ObjectNode) value).deepCopy().put("unknownProperty", "a");
            mutations.add(invalid("with an unknown property", "additional-properties", values(extended)));
        }
    }

    /** Uses distinct items where possible, and otherwise repeats the first item. */
    private static List<JsonNode> arrayOfSize(
            RequestValueLocation location, Schema schema, JsonNode value, int size, long seed) {
        Set<JsonNode> distinct = new LinkedHashSet<>();
        value.forEach(distinct::add);
        distinct.addAll(location.shape().item(0).allowedValues());
        List<Schema> item = schema.child("items").stream().toList();
        for (int i = 1; !item.isEmpty() && distinct.size() < size && i <= 2 * size; i++) {
            distinct.addAll(ValueMutationFactory.generateValue(
                    location, item, new GenerationMode(seed + i, value.path(0).isContainerNode(), false)));
        }
        List<JsonNode> items = new ArrayList<>(distinct.stream().limit(size).toList());
        while (!items.isEmpty() && items.size() < size) {
            items.add(items.get(0));
        }
        return items.size() == size ? List.of(Json.array().addAll(items)) : List.of();
    }

    private static List<JsonNode> objectOfSize(JsonNode value, int size) {
        ObjectNode members = Json.object();
        value.properties().stream().limit(size).forEach(member -> members.set(member.getKey(), member.getValue()));
        JsonNode filler =
                value.isEmpty() ? TextNode.valueOf("a") : value.iterator().next();
        for (int i = 1; members.size() < size; i++) {
            members.set("key" + i, filler);
        }
        return List.of(members);
    }
}
