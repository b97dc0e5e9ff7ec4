package dev.parley.interop.internal.pact.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaShape;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Adds expectations for the fields of a recorded body that the spec requires. Replay checks these against the spec, but
 * Pact has no spec.
 */
final class RequiredFieldExpectations {
    private RequiredFieldExpectations() {}

    /** Adds nothing under {@code oneOf} or {@code anyOf}, since another valid response may look different. */
    static void add(PactExpectationTreeNode root, JsonPath path, JsonNode value, SchemaShape shape) {
        boolean hasChoice = shape.schemas().stream()
                .anyMatch(schema -> SchemaKeywords.CHOICES.stream().anyMatch(schema.keywords()::has));
        Set<String> types = shape.types().stream()
                .map(name -> name.equals("integer") ? "number" : name)
                .filter(name -> !name.equals("null"))
                .collect(Collectors.toSet());
        boolean mayBeNull = shape.allows(NullNode.instance)
                && (shape.types().contains("null") || shape.keyword("nullable").asBoolean());
        if (hasChoice || !types.equals(Set.of(Json.type(value))) || (mayBeNull && value.isContainerNode())) {
            return;
        }
        ObjectNode rule = Json.object().put("ifAny", true);
        String type = Json.type(value);
        root.add(path, mayBeNull ? rule.set("type", Json.array().add("null").add(type)) : rule.put("type", type));
        if (value.isArray() && !value.isEmpty() && !shape.keyword("prefixItems").isArray()) {
            add(root, path.child(JsonPath.ANY_INDEX), value.get(0), shape.item(0));
        }
        for (String key : Json.keys(value)) {
            // A field can also be necessary only because of minProperties or a condition. Such a field does not count.
            boolean isNecessary = shape.allows(value)
                    && !shape.allows(value.<ObjectNode>deepCopy().without(key));
            if (isNecessary && shape.requires(key)) {
                add(root, path.child(key), value.get(key), shape.property(key));
            }
        }
    }
}
