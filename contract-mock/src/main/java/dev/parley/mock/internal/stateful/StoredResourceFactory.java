package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.resource.RestCollectionInstance;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a complete resource from the fields that a test supplied. Optional fields that the test could have supplied
 * are omitted.
 */
record StoredResourceFactory(StatefulMockContext context, RestCollectionInstance instance) {
    StoredResource create(JsonNode id, long serial, ObjectNode given, boolean isSeeded) {
        return new StoredResource(
                id, serial, instance.address(), complete(id, serverAssignedFields(id), given), given, isSeeded);
    }

    /** A replacement keeps only the fields that its request could not have set. */
    StoredResource replace(StoredResource old, ObjectNode given, Collection<String> settable) {
        ObjectNode kept = old.value().deepCopy();
        kept.remove(settable);
        if (settable.isEmpty()) {
            old.writtenFields().fieldNames().forEachRemaining(kept::remove);
        }
        return old.with(complete(old.id(), kept, given), given);
    }

    /** Adds the id and adapts the value to the response schema. Fields that only other operations declare are kept. */
    ObjectNode normalize(JsonNode id, ObjectNode value) {
        RestResourceSchema resourceSchema = instance.resourceSchema();
        ObjectNode normalized = Json.object();
        resourceSchema.idField().ifPresent(name -> normalized.set(name, id));
        value.properties().forEach(field -> normalized.putIfAbsent(field.getKey(), field.getValue()));
        resourceSchema
                .schema()
                .map(schema -> context.schemaAdapter.adapt(normalized, schema))
                .filter(JsonNode::isObject)
                .ifPresent(shown -> normalized.setAll((ObjectNode) shown));
        return normalized;
    }

    private ObjectNode complete(JsonNode id, ObjectNode base, ObjectNode given) {
        ObjectNode value = given.deepCopy();
        base.properties().forEach(field -> value.putIfAbsent(field.getKey(), field.getValue()));
        instance.resourceSchema()
                .shape()
                .ifPresent(shape -> instance.resourceSchema().fields().forEach(name -> {
                    JsonNode defaultValue = shape.property(name).keyword("default");
                    if (!defaultValue.isMissingNode() && shape.property(name).allows(defaultValue)) {
                        value.putIfAbsent(name, defaultValue);
                    }
                }));
        return normalize(id, value.setAll(instance.parentFields()));
    }

    /** Returns the fields that no request sets, such as {@code createdAt}, taken from the default response. */
    private ObjectNode serverAssignedFields(JsonNode id) {
        RestResourceSchema resourceSchema = instance.resourceSchema();
        Endpoint endpoint = resourceSchema.sourceOperation().orElse(null);
        if (endpoint == null || resourceSchema.fields().isEmpty()) {
            return Json.object();
        }
        int status = OperationSchemas.successStatus(endpoint, endpoint.method().equals("POST"))
                .orElseThrow();
        JsonNode defaultValue = context.defaultResponse(
                        endpoint, Optional.empty(), status, AcceptHeader.of(Headers.of()))
                .body()
                .map(body -> resourceSchema
                        .locationIn(body.content().schema().shape())
                        .extract(body.value()))
                .orElse(MissingNode.getInstance());
        String exampleId = resourceSchema
                .idField()
                .map(name -> defaultValue.path(name).asText())
                .orElse("");
        ObjectNode assigned = Json.object();
        // With several branches, the default response may belong to a different branch than the client intends.
        boolean hasBranches = resourceSchema.shape().orElseThrow().schemas().stream()
                .anyMatch(schema -> SchemaKeywords.CHOICES.stream()
                        .anyMatch(choice -> schema.children(choice).size() > 1));
        for (Map.Entry<String, JsonNode> field : defaultValue.properties()) {
            if (!resourceSchema.writableFields().contains(field.getKey()) && !hasBranches) {
                assigned.set(
                        field.getKey(),
                        replaceIdInLinks(field.getValue(), exampleId, PercentEncoding.encode(Json.text(id))));
            }
        }
        return assigned;
    }

    /** A self link from an example must point to this resource. */
    private static JsonNode replaceIdInLinks(JsonNode value, String exampleId, String id) {
        if (value.isTextual() && !exampleId.isEmpty()) {
            return TextNode.valueOf(value.asText()
                    .replaceAll("/" + Pattern.quote(exampleId) + "(?![\\w-])", Matcher.quoteReplacement("/" + id)));
        }
        JsonNode copy = value.deepCopy();
        copy.properties().forEach(field -> field.setValue(replaceIdInLinks(field.getValue(), exampleId, id)));
        return copy;
    }
}
