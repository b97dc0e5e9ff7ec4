package dev.parley.provider.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.wire.Scalars;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The schema of the entity at a path that ends in an id, such as {@code /castles/{id}}, taken from that path's
 * {@code GET} operation.
 *
 * @param parameter the name of the id parameter
 */
record Resource(String parameter, Optional<Schema> schema) {
    private static final String WRAPPER = "data";

    static Resource at(String template, String parameter, OpenApi spec) {
        return new Resource(
                parameter,
                spec.operations().stream()
                        .filter(endpoint -> endpoint.method().equals("GET")
                                && unnamed(endpoint.wirePath()).equals(unnamed(template)))
                        .flatMap(endpoint -> endpoint.answer(200).stream())
                        .flatMap(answer -> answer.contents().stream())
                        .filter(content -> content.mediaType().isJson() && content.hasSchema())
                        .map(Content::schema)
                        .findFirst());
    }

    /** Returns the entity in a body, which may be wrapped as {@code {"data": ...}}. */
    static ObjectNode unwrapped(JsonNode body) {
        JsonNode entity = body.path(WRAPPER).isObject() && !body.has("id") ? body.path(WRAPPER) : body;
        return entity instanceof ObjectNode object ? object.deepCopy() : Json.object();
    }

    /** Returns the known fields of the entity with this id, plus generated values for the others. */
    ObjectNode completed(ObjectNode known, String id) {
        if (schema.isEmpty()) {
            return known;
        }
        Shape whole = schema.get().shape();
        boolean isWrapped = whole.propertyNames().contains(WRAPPER)
                && !whole.propertyNames().contains("id")
                && whole.property(WRAPPER).types().contains("object");
        Shape shape = isWrapped ? whole.property(WRAPPER) : whole;
        Stream.of(parameter, "id")
                .filter(shape.propertyNames()::contains)
                .findFirst()
                .ifPresent(name -> known.set(name, Scalars.read(id, shape.property(name))));
        try {
            // The id is the seed, so that two entities do not share a value that must be unique.
            Values values = Values.of(Mode.DEFAULT.withoutExamples().withSeed(id.hashCode()));
            return unwrapped(
                    values.complete(schema.get(), isWrapped ? Json.object().set(WRAPPER, known) : known));
        } catch (Unsatisfiable e) {
            return known;
        }
    }

    private static String unnamed(String template) {
        return template.replaceAll("\\{[^}]*}", "{}").replaceFirst("/$", "");
    }
}
