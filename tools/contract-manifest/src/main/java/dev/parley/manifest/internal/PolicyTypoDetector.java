package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.text.NameSuggestions;
import java.util.List;

/** Detects mistyped keywords in a policy. JSON Schema ignores unknown keywords, so every manifest would pass. */
final class PolicyTypoDetector {
    private static final List<String> VALIDATION_KEYWORDS = SchemaKeywords.validating();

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
