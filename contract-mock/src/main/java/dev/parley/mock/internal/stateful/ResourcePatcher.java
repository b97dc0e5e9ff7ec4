package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Patches a resource, unless the patch would make it invalid. */
record ResourcePatcher(RestResourceSchema schema, StoredResource old) {
    private static final int MAX_REPORTED = 10;

    /** @param patchShape the shape of the patch, whose fields may intentionally differ from those of the response */
    ObjectNode applyMergePatch(ObjectNode patch, Optional<SchemaShape> patchShape, boolean isMergePatch) {
        ObjectNode patched = merge(old.value(), patch);
        // In plain JSON, null is a value. In a merge patch it removes the field, unless the field is required.
        schema.shape()
                .ifPresent(shape -> patch.fieldNames().forEachRemaining(name -> {
                    boolean isValidNull = patch.get(name).isNull()
                            && schema.fields().contains(name)
                            && shape.property(name).allows(patch.get(name));
                    if (isValidNull && (!isMergePatch || shape.requires(name))) {
                        patched.putNull(name);
                    }
                }));
        return validate(patched, patchShape.map(SchemaShape::propertyNames).orElse(Set.of()));
    }

    ObjectNode applyJsonPatch(JsonNode operations) {
        return validate(JsonPatch.apply(old.value(), operations), Set.of());
    }

    /** Returns the fields that the test has written, after a patch has produced this value. */
    ObjectNode writtenFields(ObjectNode patched) {
        ObjectNode written = patched.deepCopy();
        written.properties()
                .removeIf(field -> !old.writtenFields().has(field.getKey())
                        && field.getValue().equals(old.value().path(field.getKey())));
        return written;
    }

    /** Applies a JSON Merge Patch (RFC 7396). */
    static ObjectNode merge(JsonNode target, JsonNode patch) {
        ObjectNode merged = target.isObject() ? Json.object().setAll((ObjectNode) target) : Json.object();
        for (Map.Entry<String, JsonNode> field : patch.properties()) {
            JsonNode value = field.getValue();
            if (value.isNull()) {
                merged.remove(field.getKey());
            } else {
                merged.set(field.getKey(), value.isObject() ? merge(merged.path(field.getKey()), value) : value);
            }
        }
        return merged;
    }

    /** Returns a description such as "$.name is missing, expected a string". It omits values, which may be secret. */
    static String describe(List<SchemaMismatch> mismatches) {
        StringJoiner all = new StringJoiner("; ");
        mismatches.stream().limit(MAX_REPORTED).forEach(mismatch -> {
            String actual =
                    mismatch.value().isMissingNode() ? "missing" : Json.withArticle(Json.type(mismatch.value()));
            all.add(Text.shorten(mismatch.path().toString(), 200) + " is " + actual + ", expected "
                    + mismatch.expected() + " (" + mismatch.source().location() + ")");
        });
        return all.toString();
    }

    private ObjectNode validate(ObjectNode patched, Set<String> patchFields) {
        String id = schema.idField().orElse(null);
        if (id != null
                && !Json.text(patched.path(id)).equals(Json.text(old.value().path(id)))) {
            throw invalid("change " + id + ", which identifies the resource");
        }
        List<SchemaMismatch> mismatches = schema.jsonSchema().stream()
                .flatMap(declared -> declared.validate(fieldsToValidate(patched)).stream())
                .filter(mismatch -> !isRequestRepresentation(mismatch, patchFields))
                .toList();
        if (!mismatches.isEmpty()) {
            throw invalid("make the resource invalid: " + describe(mismatches));
        }
        return patched;
    }

    private static ResourceStateException invalid(String effect) {
        return new ResourceStateException(ResourceStateException.Reason.INVALID, "The patch would " + effect + ".");
    }

    /** Omits write-only fields. An unknown field is kept, so that the schema validates it. */
    private JsonNode fieldsToValidate(ObjectNode patched) {
        ObjectNode visible = (ObjectNode)
                ResponseSchemaAdapter.visibleFields(patched, schema.shape().orElseThrow());
        patched.properties().stream()
                .filter(field ->
                        !schema.hasField(field.getKey()) && !old.value().has(field.getKey()))
                .forEach(field -> visible.set(field.getKey(), field.getValue()));
        return visible;
    }

    /** A request may represent a field differently, such as an owner's id where the response has the whole owner. */
    private boolean isRequestRepresentation(SchemaMismatch mismatch, Set<String> patchFields) {
        JsonPath path = mismatch.path();
        if (path.isRoot() || !patchFields.contains(path.step(0).toString())) {
            return false;
        }
        JsonNode before = old.value();
        for (Object step : path.steps()) {
            before = step instanceof String key ? before.path(key) : MissingNode.getInstance();
        }
        return mismatch.value().isMissingNode()
                ? before.isMissingNode()
                : mismatch.keyword().equals("type") && !mismatch.value().isNull();
    }
}
