package dev.parley.mock.internal.response;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.wire.DecodedBody;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Merges a stub's fields into a valid body. Objects are merged; arrays and maps contain only what the stub gives. */
final class StubBodyMerger {
    private boolean hasIncompleteObject;

    private StubBodyMerger() {}

    /** Returns a value that contains everything given. It violates the schema only where the given values do. */
    static JsonNode mergeInto(JsonNode given, DecodedBody base, SchemaValueGenerator valueGenerator) {
        Schema schema = base.content().schema();
        if (!given.isContainerNode() || !base.content().hasSchema()) {
            return given;
        }
        SchemaValueGenerator generator =
                base.mediaType().isJson() || base.mediaType().isJsonLines() ? valueGenerator : valueGenerator.asText();
        if (base.kind() == DecodedBody.Kind.ITEMS) {
            ArrayNode items = Json.array();
            (given.isArray() ? given : List.of(given)).forEach(item -> items.add(generator.complete(schema, item)));
            return items;
        }
        StubBodyMerger merger = new StubBodyMerger();
        JsonNode merged = merger.merge(given, base.value(), schema.shape());
        if (merger.hasIncompleteObject) {
            merged = generator.complete(schema, merged);
        }
        // The base body may conflict with the given fields, for example in a conditional schema.
        return schema.allows(merged) ? merged : generator.complete(schema, given);
    }

    private JsonNode merge(JsonNode given, JsonNode base, SchemaShape shape) {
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
                base.isObject() && !(isMap && shape.hasAdditionalProperties()) && !mayBeOtherBranch(given, base, shape);
        hasIncompleteObject |= !keepsBase && !isMap;
        ObjectNode merged = keepsBase ? Json.object().setAll((ObjectNode) base) : Json.object();
        given.properties()
                .forEach(field -> merged.set(
                        field.getKey(),
                        merge(field.getValue(), merged.path(field.getKey()), shape.property(field.getKey()))));
        return merged;
    }

    /** A stubbed dog must not keep the fields of a cat in the base body, even if the schema allows them. */
    private static boolean mayBeOtherBranch(JsonNode given, JsonNode base, SchemaShape shape) {
        Predicate<Schema> isObject = branch -> branch.shape().mayBe("object");
        boolean hasChoice = shape.schemas().stream()
                .flatMap(schema -> SchemaKeywords.CHOICES.stream().map(schema::children))
                .anyMatch(branches -> branches.stream().filter(isObject).count() > 1);
        Predicate<String> differs = name ->
                !base.has(name) || (identifiesBranch(name, shape) && !Json.equivalent(given.get(name), base.get(name)));
        return hasChoice && given.properties().stream().map(Map.Entry::getKey).anyMatch(differs);
    }

    private static boolean identifiesBranch(String name, SchemaShape shape) {
        return !shape.property(name).allowedValues().isEmpty()
                || shape.schemas().stream()
                        .flatMap(schema -> schema.discriminator().stream())
                        .anyMatch(discriminator -> discriminator.property().equals(name));
    }
}
