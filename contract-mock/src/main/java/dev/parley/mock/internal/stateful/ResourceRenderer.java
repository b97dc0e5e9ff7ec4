package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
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

/** Renders a stored resource at one location in a response body. */
record ResourceRenderer(RestResourceSchema schema, ResourceBodyLocation location, ResponseSchemaAdapter adapter) {
    static ResourceRenderer of(RestResourceSchema schema, SchemaShape shape, ResponseSchemaAdapter adapter) {
        return new ResourceRenderer(schema, schema.locationIn(shape), adapter);
    }

    boolean mayBeObject() {
        return OperationSchemas.mayBeObject(location.shape());
    }

    /** Returns the path of the id, relative to the rendered value. Empty if the response has no id. */
    Optional<List<String>> idPath() {
        if (!mayBeObject()) {
            return Optional.of(location.path()).filter(path -> isBareId());
        }
        return idField().map(name -> location.child(name).path());
    }

    /** @param template the stateless response value, which supplies the fields that are not part of the resource */
    JsonNode render(StoredResource resource, JsonNode template) {
        SchemaShape shape = location.shape();
        if (!mayBeObject()) {
            return isBareId() ? OperationSchemas.coerce(resource.id(), shape).orElse(template) : template;
        }
        ObjectNode value = Json.object().setAll(resource.value());
        for (Map.Entry<String, JsonNode> field : location.extract(template).properties()) {
            if (!schema.hasField(field.getKey())) {
                boolean isSuccess =
                        field.getValue().isBoolean() && ResponseEnvelopeFiller.isSuccessFlag(field.getKey());
                value.putIfAbsent(field.getKey(), isSuccess ? BooleanNode.TRUE : field.getValue());
            }
        }
        idField()
                .ifPresent(name -> OperationSchemas.coerce(resource.id(), shape.property(name))
                        .ifPresent(id -> value.set(name, id)));
        Optional<Schema> declared = OperationSchemas.schemaOf(shape);
        return location.wrap(declared.isPresent() ? adapter.adapt(value, declared.get()) : value);
    }

    /** Returns the rendered fields that the test wrote, without nulls. The provider must send them too. */
    JsonNode writtenFields(StoredResource resource, JsonNode rendered) {
        return location.wrap(intersect(resource.writtenFields(), location.extract(rendered)));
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
        Set<String> names = location.shape().propertyNames();
        return schema.idField()
                .filter(name -> names.isEmpty() || names.contains(name))
                .or(() -> schema.findIdField(names)
                        .filter(name -> !schema.writableFields().contains(name)));
    }

    private boolean isBareId() {
        SchemaShape shape = location.shape();
        return !shape.isBinary() && (shape.mayBe("integer") || shape.mayBe("string"));
    }
}
