package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds expectations for the fields of a recorded body that the spec requires. Replay checks these against the spec, but
 * Pact has no spec.
 */
final class RequiredFields {
    private RequiredFields() {}

    static void add(Need root, JsonNode recorded, Shape shape) {
        add(root, List.of(), recorded, shape);
    }

    /**
     * Adds nothing where the spec has {@code oneOf} or {@code anyOf}, since another valid response may look different.
     */
    private static void add(Need root, List<Object> steps, JsonNode value, Shape shape) {
        boolean hasChoice = shape.schemas().stream()
                .anyMatch(schema -> Schema.CHOICES.stream().anyMatch(schema.keywords()::has));
        Set<String> types = shape.types().stream()
                .map(type -> type.equals("integer") ? "number" : type)
                .filter(type -> !type.equals("null"))
                .collect(Collectors.toSet());
        boolean mayBeNull = shape.admits(NullNode.instance)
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
            add(root, plus(steps, Places.EVERY), value.get(0), shape.item(0));
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            boolean isRequired = shape.admits(value)
                    && !shape.admits(value.<ObjectNode>deepCopy().without(field.getKey()))
                    && isListed(field.getKey(), shape);
            if (isRequired) {
                add(root, plus(steps, field.getKey()), field.getValue(), shape.property(field.getKey()));
            }
        }
    }

    /**
     * A field can also be necessary only because of {@code minProperties} or a condition. Such a field does not count.
     */
    private static boolean isListed(String name, Shape shape) {
        for (Schema schema : shape.schemas()) {
            for (JsonNode required : schema.keywords().path("required")) {
                if (required.asText().equals(name)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Object> plus(List<Object> steps, Object step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }
}
