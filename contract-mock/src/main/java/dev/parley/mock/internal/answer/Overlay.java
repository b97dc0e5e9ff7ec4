package dev.parley.mock.internal.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.wire.Body;
import java.util.List;

/** Merges a stub's fields into a valid body. Objects are merged; arrays and maps contain only what the stub gives. */
final class Overlay {
    private boolean hasBareObject;

    private Overlay() {}

    /** Returns a value that contains everything given. It violates the schema only where the given values do. */
    static JsonNode of(JsonNode given, Body base, Values values) {
        Schema schema = base.content().schema();
        if (!given.isContainerNode() || !base.content().hasSchema()) {
            return given;
        }
        Values spellable = base.mediaType().isJson() || base.mediaType().isJsonLines() ? values : values.asText();
        if (base.kind() == Body.Kind.ITEMS) {
            ArrayNode items = Json.array();
            (given.isArray() ? given : List.of(given)).forEach(item -> items.add(spellable.complete(schema, item)));
            return items;
        }
        Overlay overlay = new Overlay();
        JsonNode merged = overlay.merge(given, base.value(), schema.shape());
        if (overlay.hasBareObject) {
            merged = spellable.complete(schema, merged);
        }
        // The base body may conflict with the given fields, for example in a conditional schema.
        return schema.admits(merged) ? merged : spellable.complete(schema, given);
    }

    private JsonNode merge(JsonNode given, JsonNode base, Shape shape) {
        if (given.isArray()) {
            ArrayNode items = Json.array();
            for (int i = 0; i < given.size(); i++) {
                items.add(merge(given.get(i), base.path(i), shape.item(i)));
            }
            return items;
        }
        if (!given.isObject()) {
            return given;
        }
        boolean isMap = shape.propertyNames().isEmpty();
        boolean keepsBase =
                base.isObject() && !(isMap && shape.hasUnnamedProperties()) && !mayBeOtherBranch(given, base, shape);
        hasBareObject |= !keepsBase && !isMap;
        ObjectNode merged = keepsBase ? Json.object().setAll((ObjectNode) base) : Json.object();
        given.properties()
                .forEach(field -> merged.set(
                        field.getKey(),
                        merge(field.getValue(), merged.path(field.getKey()), shape.property(field.getKey()))));
        return merged;
    }

    /** A stubbed dog must not keep the fields of a cat in the base body, even if the schema allows them. */
    private static boolean mayBeOtherBranch(JsonNode given, JsonNode base, Shape shape) {
        boolean hasChoice = shape.schemas().stream()
                .anyMatch(schema -> Schema.CHOICES.stream()
                        .anyMatch(choice -> schema.children(choice).stream()
                                        .filter(branch -> branch.shape().mayBe("object"))
                                        .count()
                                > 1));
        return hasChoice
                && given.properties().stream()
                        .anyMatch(field -> !base.has(field.getKey())
                                || (isTag(field.getKey(), shape)
                                        && !Json.same(field.getValue(), base.path(field.getKey()))));
    }

    private static boolean isTag(String name, Shape shape) {
        return !shape.property(name).allowedValues().isEmpty()
                || shape.schemas().stream()
                        .flatMap(schema -> schema.discriminator().stream())
                        .anyMatch(tag -> tag.property().equals(name));
    }
}
