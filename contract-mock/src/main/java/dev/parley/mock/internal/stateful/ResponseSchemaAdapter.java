package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adapts a stored value to the schema of one response, which may have fewer fields or require more. */
record ResponseSchemaAdapter(SchemaValueGenerator valueGenerator) {
    private static final int MAX_ROUNDS = 6;

    /** Returns a copy without the fields that the schema does not declare or allow, and with all required ones. */
    JsonNode adapt(JsonNode value, Schema schema) {
        return adaptInPlace(visibleFields(value, schema.shape()), schema);
    }

    /** Like {@link #adapt}, but may modify the argument, which must contain only visible fields. */
    JsonNode adaptInPlace(JsonNode value, Schema schema) {
        JsonNode result = value;
        for (int round = 0; round < MAX_ROUNDS && !schema.allows(result); round++) {
            result = withRequiredFields(value, schema);
            List<SchemaMismatch> mismatches = new ArrayList<>(schema.validate(result));
            mismatches.removeIf(mismatch -> mismatch.value().isMissingNode());
            mismatches.forEach(mismatch -> removeFieldAt(value, mismatch.path()));
        }
        return result;
    }

    JsonNode withRequiredFields(JsonNode value, Schema schema) {
        try {
            return valueGenerator.complete(schema, value);
        } catch (UnsatisfiableSchemaException e) {
            return value.deepCopy();
        }
    }

    /** Returns a copy without write-only fields and fields that the schema does not declare. */
    static JsonNode visibleFields(JsonNode value, SchemaShape shape) {
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(visibleFields(item, shape.item(items.size()))));
            return items;
        }
        if (!value.isObject()) {
            return value;
        }
        Set<String> names = shape.propertyNames();
        boolean isOpen = names.isEmpty()
                || shape.hasAdditionalProperties()
                || shape.schemas().stream().anyMatch(Schema::isBaseType);
        ObjectNode visible = Json.object();
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            String name = field.getKey();
            SchemaShape inner = shape.property(name);
            if ((isOpen || names.contains(name) || shape.requires(name)) && !OperationSchemas.isHidden(inner)) {
                visible.set(name, visibleFields(field.getValue(), inner));
            }
        }
        return visible;
    }

    /** Removes the innermost field on the path. */
    private static void removeFieldAt(JsonNode root, JsonPath path) {
        ObjectNode owner = null;
        String name = "";
        JsonNode current = root;
        for (Object step : path.steps()) {
            if (current instanceof ObjectNode object) {
                if (!object.has(step.toString())) {
                    return;
                }
                owner = object;
                name = step.toString();
            }
            current = JsonPath.memberOf(current, step);
        }
        if (owner != null) {
            owner.remove(name);
        }
    }
}
