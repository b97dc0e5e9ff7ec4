package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import java.util.List;

/**
 * Detects mistyped keywords in a policy. JSON Schema ignores unknown keywords, so every manifest would pass such a
 * policy.
 */
final class PolicyTypoDetector {
    private static final List<String> VALIDATION_KEYWORDS = Text.split(
            "$ref type enum const required properties patternProperties additionalProperties unevaluatedProperties"
                    + " propertyNames dependentRequired dependentSchemas dependencies minProperties maxProperties items"
                    + " prefixItems additionalItems unevaluatedItems contains minContains maxContains minItems maxItems"
                    + " uniqueItems minLength maxLength pattern format minimum maximum exclusiveMinimum exclusiveMaximum"
                    + " multipleOf allOf anyOf oneOf not if then else",
            " ");

    private PolicyTypoDetector() {}

    /** Throws for an unknown keyword that is similar to a known one, or whose value looks like a schema. */
    static void rejectTypos(SpecNode schema) {
        for (SpecNode keyword : schema.members()) {
            String name = keyword.key();
            if (VALIDATION_KEYWORDS.contains(name)
                    || name.matches("(x-|\\$).*|id|definitions|default|examples?|contentSchema|errorMessage")) {
                continue;
            }
            String nearest = NameSuggestions.nearest(name, VALIDATION_KEYWORDS).orElseThrow();
            if (NameSuggestions.distance(name, nearest) <= 2) {
                throw keyword.error(
                        "\"" + name + "\" is not a keyword, and would be ignored. The nearest is \"" + nearest + "\".");
            }
            if (looksLikeSchema(keyword.value())) {
                throw keyword.error(
                        "\"" + name + "\" is not a keyword, and would be ignored. Move it under \"properties\".");
            }
        }
    }

    private static boolean looksLikeSchema(JsonNode value) {
        return VALIDATION_KEYWORDS.stream().anyMatch(value::has);
    }
}
