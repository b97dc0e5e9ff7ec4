package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adapts a stored value to the schema of one response, which may have fewer fields or require more. */
record Fitting(Values values) {
    private static final int ROUNDS = 6;

    /**
     * Omits fields that the schema does not declare or allow, and generates missing required ones. The argument is not
     * modified.
     */
    JsonNode fit(JsonNode value, Schema schema) {
        return mended(visible(value, schema.shape()), schema);
    }

    /** Like {@link #fit}, but may modify the argument, which must contain only visible fields. */
    JsonNode mended(JsonNode value, Schema schema) {
        JsonNode whole = value;
        for (int round = 0; round < ROUNDS && !schema.admits(whole); round++) {
            whole = completed(value, schema);
            List<Mismatch> mismatches = new ArrayList<>(schema.check(whole));
            mismatches.removeIf(mismatch -> mismatch.value().isMissingNode());
            mismatches.forEach(mismatch -> drop(value, mismatch.path()));
        }
        return whole;
    }

    JsonNode completed(JsonNode value, Schema schema) {
        try {
            return values.complete(schema, value);
        } catch (Unsatisfiable e) {
            return value.deepCopy();
        }
    }

    /** Returns a copy without write-only fields and fields that the schema does not declare. */
    static JsonNode visible(JsonNode value, Shape shape) {
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(visible(item, shape.item(items.size()))));
            return items;
        }
        if (!value.isObject()) {
            return value;
        }
        Set<String> names = shape.propertyNames();
        boolean isOpen = names.isEmpty()
                || shape.hasUnnamedProperties()
                || shape.schemas().stream()
                        .anyMatch(schema -> schema.node().has("discriminator")
                                && Schema.CHOICES.stream().noneMatch(schema.node()::has));
        ObjectNode shown = Json.object();
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            Shape inner = shape.property(field.getKey());
            if ((isOpen || names.contains(field.getKey()) || Shapes.requires(shape, field.getKey()))
                    && !Shapes.isHidden(inner)) {
                shown.set(field.getKey(), visible(field.getValue(), inner));
            }
        }
        return shown;
    }

    /** Removes the innermost field on the path. */
    private static void drop(JsonNode root, List<Object> path) {
        ObjectNode owner = null;
        String name = "";
        JsonNode at = root;
        for (Object step : path) {
            if (at instanceof ObjectNode object) {
                if (!object.has(step.toString())) {
                    return;
                }
                owner = object;
                name = step.toString();
            }
            at = step instanceof Integer index ? at.path(index) : at.path(step.toString());
        }
        if (owner != null) {
            owner.remove(name);
        }
    }
}
