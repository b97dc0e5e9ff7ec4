package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.List;

/** Spells Pact's matchers, as V3 has them. */
final class Matchers {
    private Matchers() {}

    static ObjectNode of(String kind) {
        return Json.object().put("match", kind);
    }

    static ObjectNode group(List<ObjectNode> matchers, String combine) {
        return Json.object()
                .put("combine", combine)
                .set("matchers", Json.array().addAll(matchers));
    }

    /** Pact's regex must match the whole value, and a rule's pattern any part of it. */
    static ObjectNode regex(String pattern) {
        boolean isWhole = pattern.startsWith("^(?:") && pattern.endsWith(")$");
        return of("regex").put("regex", isWhole ? pattern : "[\\s\\S]*(?:" + pattern + ")[\\s\\S]*");
    }

    /** @param shown the type of the example */
    static ObjectNode ofScalar(JsonNode rule, List<String> types, String shown) {
        List<ObjectNode> matchers = new ArrayList<>();
        for (String type : types) {
            if (type.equals(shown) && rule.has("pattern")) {
                matchers.add(regex(rule.path("pattern").asText()));
            } else if (type.equals("number") && rule.path("integer").asBoolean()) {
                matchers.add(of("integer"));
            } else {
                matchers.add(of(type.equals(shown) ? "type" : type));
            }
        }
        if (types.size() == 1 && rule.has("pattern")) {
            matchers.add(of(rule.path("integer").asBoolean() ? "integer" : "type"));
        }
        return group(matchers, types.size() == 1 ? "AND" : "OR");
    }
}
