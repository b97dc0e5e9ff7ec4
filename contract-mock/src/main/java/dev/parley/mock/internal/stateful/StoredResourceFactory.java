package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.resource.RestCollectionInstance;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Completes the fields that a test supplied to a resource, without optional ones that it could have supplied. */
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
        ObjectNode normalized = Json.object();
        instance.schema().idField().ifPresent(name -> normalized.set(name, id));
        value.properties().forEach(field -> normalized.putIfAbsent(field.getKey(), field.getValue()));
        Schema declared = instance.schema().jsonSchema().orElse(null);
        if (declared != null && context.adapter.adapt(normalized, declared) instanceof ObjectNode adapted) {
            normalized.setAll(adapted);
        }
        return normalized;
    }

    private ObjectNode complete(JsonNode id, ObjectNode base, ObjectNode given) {
        ObjectNode value = given.deepCopy();
        base.properties().forEach(field -> value.putIfAbsent(field.getKey(), field.getValue()));
        for (String name : instance.schema().fields()) {
            SchemaShape shape = instance.schema().shape().orElseThrow().property(name);
            JsonNode defaultValue = shape.keyword("default");
            if (!defaultValue.isMissingNode() && shape.allows(defaultValue)) {
                value.putIfAbsent(name, defaultValue);
            }
        }
        return normalize(id, value.setAll(instance.parentFields()));
    }

    /** Returns the fields that no request sets, such as {@code createdAt}, taken from the default response. */
    private ObjectNode serverAssignedFields(JsonNode id) {
        RestResourceSchema schema = instance.schema();
        Endpoint endpoint = schema.sourceOperation().orElse(null);
        if (endpoint == null || schema.fields().isEmpty()) {
            return Json.object();
        }
        int status = OperationSchemas.successStatus(endpoint, endpoint.method().equals("POST"))
                .orElseThrow();
        JsonNode defaultValue = context.defaultResponse(endpoint, status)
                .body()
                .map(body -> schema.locationIn(body.shape()).extract(body.value()))
                .orElse(MissingNode.getInstance());
        String exampleId =
                schema.idField().map(name -> defaultValue.path(name).asText()).orElse("");
        ObjectNode assigned = Json.object();
        // With several branches, the default response may belong to a different branch than the client intends.
        boolean hasBranches = schema.shape().orElseThrow().schemas().stream()
                .flatMap(declared -> SchemaKeywords.CHOICES.stream().map(declared::children))
                .anyMatch(branches -> branches.size() > 1);
        for (Map.Entry<String, JsonNode> field : defaultValue.properties()) {
            if (!schema.writableFields().contains(field.getKey()) && !hasBranches) {
                String encodedId = PercentEncoding.encode(Json.text(id));
                assigned.set(field.getKey(), replaceIdInLinks(field.getValue(), exampleId, encodedId));
            }
        }
        return assigned;
    }

    /** A self link from an example must point to this resource. */
    private static JsonNode replaceIdInLinks(JsonNode value, String exampleId, String id) {
        if (value.isTextual() && !exampleId.isEmpty()) {
            String exampleSegment = "/" + Pattern.quote(exampleId) + "(?![\\w-])";
            return TextNode.valueOf(value.asText().replaceAll(exampleSegment, Matcher.quoteReplacement("/" + id)));
        }
        JsonNode copy = value.deepCopy();
        copy.properties().forEach(field -> field.setValue(replaceIdInLinks(field.getValue(), exampleId, id)));
        return copy;
    }
}
