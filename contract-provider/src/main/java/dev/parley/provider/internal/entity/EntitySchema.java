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
        return new EntitySchema(
                parameter,
                spec.operations().stream()
                        .filter(endpoint -> endpoint.method().equals("GET")
                                && PathTemplates.normalize(endpoint.requestPath())
                                        .equals(PathTemplates.normalize(template)))
                        .flatMap(endpoint -> endpoint.declaredResponse(200).stream())
                        .flatMap(declaredResponse -> declaredResponse.contents().stream())
                        .filter(content -> content.mediaType().isJson() && content.hasSchema())
                        .map(DeclaredContent::schema)
                        .findFirst());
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
            SchemaValueGenerator valueGenerator = SchemaValueGenerator.of(
                    GenerationMode.DEFAULT.withoutExamples().withSeed(id.hashCode()));
            return unwrap(valueGenerator.complete(
                    schema.get(), isWrapped ? Json.object().set(WRAPPER_KEY, known) : known));
        } catch (UnsatisfiableSchemaException e) {
            return known;
        }
    }
}
