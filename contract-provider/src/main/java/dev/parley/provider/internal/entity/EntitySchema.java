package dev.parley.provider.internal.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.wire.ScalarCodec;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The schema of the entity at a path that ends in an id, such as {@code /castles/{id}}, taken from that path's
 * {@code GET} operation.
 *
 * @param parameter the name of the id parameter
 */
record EntitySchema(String parameter, Optional<Schema> schema) {
    private static final String WRAPPER_KEY = "data";

    static EntitySchema forPath(String template, String parameter, OpenApiSpec spec) {
        String path = PathTemplates.normalize(template);
        Optional<Schema> schema = spec.operations().stream()
                .filter(get -> get.method().equals("GET") && path.equals(PathTemplates.normalize(get.requestPath())))
                .flatMap(get -> get.declaredResponse(200).stream())
                .flatMap(response -> response.contents().stream())
                .filter(content -> content.mediaType().isJson() && content.hasSchema())
                .map(DeclaredContent::schema)
                .findFirst();
        return new EntitySchema(parameter, schema);
    }

    /** Returns the entity in a body, which may be wrapped as {@code {"data": ...}}. */
    static ObjectNode unwrap(JsonNode body) {
        JsonNode entity = body.path(WRAPPER_KEY).isObject() && !body.has("id") ? body.path(WRAPPER_KEY) : body;
        return entity instanceof ObjectNode object ? object.deepCopy() : Json.object();
    }

    /** Returns the known fields of the entity with this id, plus generated values for the others. */
    ObjectNode fillMissingFields(ObjectNode known, String id) {
        if (schema.isEmpty()) {
            return known;
        }
        SchemaShape bodyShape = schema.get().shape();
        boolean isWrapped = bodyShape.propertyNames().contains(WRAPPER_KEY)
                && !bodyShape.propertyNames().contains("id")
                && bodyShape.property(WRAPPER_KEY).types().contains("object");
        SchemaShape shape = isWrapped ? bodyShape.property(WRAPPER_KEY) : bodyShape;
        Stream.of(parameter, "id")
                .filter(shape.propertyNames()::contains)
                .findFirst()
                .ifPresent(name -> known.set(name, ScalarCodec.read(id, shape.property(name))));
        try {
            // The id is the seed, so that two entities do not share a value that must be unique.
            GenerationMode mode = GenerationMode.DEFAULT.withoutExamples().withSeed(id.hashCode());
            ObjectNode body = isWrapped ? Json.object().set(WRAPPER_KEY, known) : known;
            return unwrap(SchemaValueGenerator.of(mode).complete(schema.get(), body));
        } catch (UnsatisfiableSchemaException e) {
            return known;
        }
    }
}
