package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.paging.ResponseEnvelopeFiller;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Renders a stored resource at one location in a response body. */
record ResourceRenderer(
        RestResourceSchema resourceSchema, ResourceBodyLocation bodyLocation, ResponseSchemaAdapter schemaAdapter) {
    static ResourceRenderer of(
            RestResourceSchema resourceSchema, SchemaShape shape, ResponseSchemaAdapter schemaAdapter) {
        return new ResourceRenderer(resourceSchema, resourceSchema.locationIn(shape), schemaAdapter);
    }

    /** Returns the path of the id, relative to the rendered value. Empty if the response has no id. */
    Optional<List<String>> idPath() {
        if (!OperationSchemas.mayBeObject(bodyLocation.shape())) {
            return Optional.of(bodyLocation.path()).filter(path -> isBareId());
        }
        return idField()
                .map(name -> Stream.concat(bodyLocation.path().stream(), Stream.of(name))
                        .toList());
    }

    /** @param template the stateless response value, which supplies the fields that are not part of the resource */
    JsonNode render(StoredResource resource, JsonNode template) {
        SchemaShape shape = bodyLocation.shape();
        if (!OperationSchemas.mayBeObject(shape)) {
            return isBareId() ? OperationSchemas.coerce(resource.id(), shape).orElse(template) : template;
        }
        ObjectNode value = Json.object().setAll(resource.value());
        for (Map.Entry<String, JsonNode> field : bodyLocation.extract(template).properties()) {
            if (!resourceSchema.fields().contains(field.getKey())
                    && !resourceSchema.writableFields().contains(field.getKey())) {
                value.putIfAbsent(
                        field.getKey(),
                        field.getValue().isBoolean() && ResponseEnvelopeFiller.isSuccessFlag(field.getKey())
                                ? BooleanNode.TRUE
                                : field.getValue());
            }
        }
        idField()
                .ifPresent(name -> OperationSchemas.coerce(resource.id(), shape.property(name))
                        .ifPresent(id -> value.set(name, id)));
        return bodyLocation.wrap(OperationSchemas.schemaOf(shape)
                .map(schema -> schemaAdapter.adapt(value, schema))
                .orElse(value));
    }

    /** Returns the rendered fields that the test wrote, without nulls. The provider must send them too. */
    JsonNode writtenFields(StoredResource resource, JsonNode rendered) {
        return bodyLocation.wrap(intersect(resource.writtenFields(), bodyLocation.extract(rendered)));
    }

    private static JsonNode intersect(JsonNode written, JsonNode rendered) {
        if (written.isArray() && rendered.isArray()) {
            ArrayNode items = Json.array();
            for (int i = 0; i < Math.min(written.size(), rendered.size()); i++) {
                items.add(intersect(written.get(i), rendered.get(i)));
            }
            return items;
        }
        if (!written.isObject() || !rendered.isObject()) {
            return rendered;
        }
        ObjectNode both = Json.object();
        for (Map.Entry<String, JsonNode> field : written.properties()) {
            JsonNode value = rendered.path(field.getKey());
            if (!value.isNull() && value.getNodeType() == field.getValue().getNodeType()) {
                both.set(field.getKey(), intersect(field.getValue(), value));
            }
        }
        return both;
    }

    private Optional<String> idField() {
        Set<String> names = bodyLocation.shape().propertyNames();
        return resourceSchema
                .idField()
                .filter(name -> names.isEmpty() || names.contains(name))
                .or(() -> resourceSchema
                        .findIdField(names)
                        .filter(name -> !resourceSchema.writableFields().contains(name)));
    }

    private boolean isBareId() {
        SchemaShape shape = bodyLocation.shape();
        return !shape.isBinary() && (shape.mayBe("integer") || shape.mayBe("string"));
    }
}
