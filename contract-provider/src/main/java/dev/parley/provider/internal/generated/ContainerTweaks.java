package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.Mode;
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
final class ContainerTweaks {
    private static final int LARGEST = 1_000;

    private ContainerTweaks() {}

    static void add(Site site, Schema schema, JsonNode value, long seed, List<Tweak> tweaks) {
        String noun = value.isArray() ? "Items" : "Properties";
        String plural = noun.toLowerCase(Locale.ROOT);
        IntFunction<List<JsonNode>> sized =
                size -> value.isArray() ? array(site, schema, value, size, seed) : object(value, size);
        long least = schema.keywords().path("min" + noun).asLong(-1);
        long most = schema.keywords().path("max" + noun).asLong(-1);
        if (least > 0 && least <= LARGEST) {
            tweaks.add(Tweak.valid("with its fewest " + plural, () -> sized.apply((int) least)));
            tweaks.add(Tweak.invalid("with too few " + plural, "min-" + plural, () -> sized.apply((int) least - 1)));
        }
        if (most >= 0 && most <= LARGEST) {
            tweaks.add(Tweak.valid("with its most " + plural, () -> sized.apply((int) most)));
            tweaks.add(Tweak.invalid("with too many " + plural, "max-" + plural, () -> sized.apply((int) most + 1)));
        }
        if (value.isArray()
                && !value.isEmpty()
                && schema.keywords().path("uniqueItems").asBoolean()) {
            ArrayNode twice = ((ArrayNode) value).deepCopy();
            tweaks.add(Tweak.coercible(
                    "with an item twice",
                    "unique-items",
                    Tweak.just(twice.size() == 1 ? twice.add(twice.get(0)) : withFirstTwice(twice))));
        }
        boolean isClosed = Stream.of("additionalProperties", "unevaluatedProperties")
                .anyMatch(
                        keyword -> schema.child(keyword).filter(Schema::isFalse).isPresent());
        if (value.isObject() && isClosed && site.body() != null) {
            tweaks.add(Tweak.invalid(
                    "with an unknown property",
                    "additional-properties",
                    Tweak.just(((ObjectNode) value).deepCopy().put("unknownProperty", "a"))));
        }
    }

    private static ArrayNode withFirstTwice(ArrayNode items) {
        items.set(items.size() - 1, items.get(0));
        return items;
    }

    /** Uses distinct items where possible, and otherwise repeats the first item. */
    private static List<JsonNode> array(Site site, Schema schema, JsonNode value, int size, long seed) {
        Set<JsonNode> distinct = new LinkedHashSet<>();
        value.forEach(distinct::add);
        distinct.addAll(site.shape().item(0).allowedValues());
        List<Schema> item = schema.child("items").stream().toList();
        for (int i = 1; !item.isEmpty() && distinct.size() < size && i <= 2 * size; i++) {
            distinct.addAll(Tweaks.generated(
                    site, item, new Mode(seed + i, value.path(0).isContainerNode(), false)));
        }
        List<JsonNode> items = new ArrayList<>(distinct.stream().limit(size).toList());
        while (!items.isEmpty() && items.size() < size) {
            items.add(items.get(0));
        }
        return items.size() == size ? List.of(Json.array().addAll(items)) : List.of();
    }

    private static List<JsonNode> object(JsonNode value, int size) {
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
