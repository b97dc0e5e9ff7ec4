package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import java.util.List;

/**
 * Detects mistyped keywords in a policy. JSON Schema ignores unknown keywords, so every manifest would pass such a
 * policy.
 */
final class PolicySlips {
    private static final List<String> DEMANDING = Text.split(
            "$ref type enum const required properties patternProperties additionalProperties unevaluatedProperties"
                    + " propertyNames dependentRequired dependentSchemas dependencies minProperties maxProperties items"
                    + " prefixItems additionalItems unevaluatedItems contains minContains maxContains minItems maxItems"
                    + " uniqueItems minLength maxLength pattern format minimum maximum exclusiveMinimum exclusiveMaximum"
                    + " multipleOf allOf anyOf oneOf not if then else",
            " ");

    private PolicySlips() {}

    /** Throws for an unknown keyword that is similar to a known one, or whose value looks like a schema. */
    static void refuse(Node schema) {
        for (Node keyword : schema.members()) {
            String name = keyword.key();
            if (DEMANDING.contains(name)
                    || name.matches("(x-|\\$).*|id|definitions|default|examples?|contentSchema|errorMessage")) {
                continue;
            }
            String near = Nearest.to(name, DEMANDING).orElseThrow();
            if (Nearest.distance(name, near) <= 2) {
                throw keyword.flaw(
                        "\"" + name + "\" is not a keyword, and would be ignored. The nearest is \"" + near + "\".");
            }
            if (isSchema(keyword.value())) {
                throw keyword.flaw(
                        "\"" + name + "\" is not a keyword, and would be ignored. Move it under \"properties\".");
            }
        }
    }

    private static boolean isSchema(JsonNode value) {
        return DEMANDING.stream().anyMatch(value::has);
    }
}
