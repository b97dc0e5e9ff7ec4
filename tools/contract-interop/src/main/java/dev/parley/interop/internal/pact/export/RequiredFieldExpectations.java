package dev.parley.interop.internal.pact.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaShape;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds expectations for the fields of a recorded body that the spec requires. Replay checks these against the spec, but
 * Pact has no spec.
 */
final class RequiredFieldExpectations {
    private RequiredFieldExpectations() {}

    static void add(BodyExpectationNode root, JsonNode recorded, SchemaShape shape) {
        add(root, List.of(), recorded, shape);
    }

    /** Adds nothing under {@code oneOf} or {@code anyOf}, since another valid response may look different. */
    private static void add(BodyExpectationNode root, List<Object> steps, JsonNode value, SchemaShape shape) {
        boolean hasChoice = shape.schemas().stream()
                .anyMatch(schema -> SchemaKeywords.CHOICES.stream().anyMatch(schema.keywords()::has));
        Set<String> types = shape.types().stream()
                .map(type -> type.equals("integer") ? "number" : type)
                .filter(type -> !type.equals("null"))
                .collect(Collectors.toSet());
        boolean mayBeNull = shape.allows(NullNode.instance)
                && (shape.types().contains("null") || shape.keyword("nullable").asBoolean());
        if (hasChoice || !types.equals(Set.of(Json.type(value))) || (mayBeNull && value.isContainerNode())) {
            return;
        }
        ObjectNode rule = Json.object().put("ifAny", true);
        root.add(
                steps,
                mayBeNull
                        ? rule.set("type", Json.array().add("null").add(Json.type(value)))
                        : rule.put("type", Json.type(value)));
        if (value.isArray() && !value.isEmpty() && !shape.keyword("prefixItems").isArray()) {
            add(root, append(steps, ResponseLocations.ANY_INDEX), value.get(0), shape.item(0));
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            // A field can also be necessary only because of minProperties or a condition. Such a field does not count.
            boolean isRequired = shape.allows(value)
                    && !shape.allows(value.<ObjectNode>deepCopy().without(field.getKey()))
                    && shape.requires(field.getKey());
            if (isRequired) {
                add(root, append(steps, field.getKey()), field.getValue(), shape.property(field.getKey()));
            }
        }
    }

    private static List<Object> append(List<Object> steps, Object step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }
}
