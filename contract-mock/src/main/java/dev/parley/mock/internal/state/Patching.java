package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Patches a resource, unless the patch would make it invalid. */
record Patching(Form form, Held old) {
    private static final int SHOWN = 10;

    /** @param patchShape the shape of the patch, whose fields may intentionally differ from those of the response */
    ObjectNode merged(ObjectNode patch, Optional<Shape> sent, boolean isMergePatch) {
        ObjectNode patched = merge(old.value(), patch);
        form.shape()
                .ifPresent(shape -> patch.properties().forEach(field -> {
                    // In plain JSON, null is a value. In a merge patch it removes the field, unless the field is
                    // required.
                    if (field.getValue().isNull()
                            && form.fields().contains(field.getKey())
                            && shape.property(field.getKey()).admits(field.getValue())
                            && (!isMergePatch || Shapes.requires(shape, field.getKey()))) {
                        patched.putNull(field.getKey());
                    }
                }));
        return checked(patched, sent.map(Shape::propertyNames).orElse(Set.of()));
    }

    ObjectNode patched(JsonNode operations) {
        return checked(JsonPatch.apply(old.value(), operations), Set.of());
    }

    /** Returns the fields that the test has written, after a patch has produced this value. */
    ObjectNode written(ObjectNode patched) {
        ObjectNode written = patched.deepCopy();
        written.properties()
                .removeIf(field -> !old.written().has(field.getKey())
                        && field.getValue().equals(old.value().path(field.getKey())));
        return written;
    }

    /** Applies a JSON Merge Patch (RFC 7396). */
    static ObjectNode merge(JsonNode target, JsonNode patch) {
        ObjectNode merged = target.isObject() ? Json.object().setAll((ObjectNode) target) : Json.object();
        for (Map.Entry<String, JsonNode> field : patch.properties()) {
            if (field.getValue().isNull()) {
                merged.remove(field.getKey());
            } else {
                merged.set(
                        field.getKey(),
                        field.getValue().isObject()
                                ? merge(merged.path(field.getKey()), field.getValue())
                                : field.getValue());
            }
        }
        return merged;
    }

    /** Returns a description such as "$.name must be a string". It omits values, which may be secret. */
    static String describe(List<Mismatch> mismatches) {
        return mismatches.stream()
                .limit(SHOWN)
                .map(mismatch -> Text.shorten(JsonPath.of(JsonPath.ROOT, mismatch.path()), 200)
                        + (mismatch.value().isMissingNode()
                                ? " is missing"
                                : " is " + Json.withArticle(Json.type(mismatch.value())))
                        + ", expected " + mismatch.expected() + " ("
                        + mismatch.source().location() + ")")
                .collect(Collectors.joining("; "));
    }

    private ObjectNode checked(ObjectNode patched, Set<String> described) {
        form.idField()
                .filter(name -> !Json.text(patched.path(name))
                        .equals(Json.text(old.value().path(name))))
                .ifPresent(name -> {
                    throw new Declined(
                            Declined.Reason.INVALID,
                            "The patch would change " + name + ", which identifies the resource.");
                });
        List<Mismatch> mismatches = new ArrayList<>(
                form.schema().map(schema -> schema.check(shown(patched))).orElse(List.of()));
        mismatches.removeIf(mismatch -> isOtherSpelling(mismatch, described));
        if (!mismatches.isEmpty()) {
            throw new Declined(
                    Declined.Reason.INVALID,
                    "The patch would make the resource invalid: " + describe(mismatches) + ".");
        }
        return patched;
    }

    /** Omits write-only fields. An unknown field is kept, so that the schema validates it. */
    private JsonNode shown(ObjectNode patched) {
        ObjectNode shown = (ObjectNode) Fitting.visible(patched, form.shape().orElseThrow());
        patched.properties().stream()
                .filter(field -> !form.fields().contains(field.getKey())
                        && !form.writable().contains(field.getKey())
                        && !old.value().has(field.getKey()))
                .forEach(field -> shown.set(field.getKey(), field.getValue()));
        return shown;
    }

    /**
     * A request may represent a field differently: it may send an owner's id where the response has the whole owner.
     */
    private boolean isOtherSpelling(Mismatch mismatch, Set<String> described) {
        List<Object> path = mismatch.path();
        if (path.isEmpty() || !described.contains(path.get(0).toString())) {
            return false;
        }
        JsonNode before = old.value();
        for (Object step : path) {
            before = step instanceof String key ? before.path(key) : MissingNode.getInstance();
        }
        return mismatch.value().isMissingNode()
                ? before.isMissingNode()
                : mismatch.keyword().equals("type") && !mismatch.value().isNull();
    }
}
