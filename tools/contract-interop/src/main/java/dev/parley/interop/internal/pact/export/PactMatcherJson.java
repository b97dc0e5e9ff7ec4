package dev.parley.interop.internal.pact.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.List;

/** Creates the JSON of Pact V3 matchers. */
final class PactMatcherJson {
    private PactMatcherJson() {}

    static ObjectNode of(String kind) {
        return Json.object().put("match", kind);
    }

    private static ObjectNode group(List<ObjectNode> matchers, String combine) {
        return Json.object().put("combine", combine).set("matchers", Json.array(matchers.stream()));
    }

    static ObjectNode group(ObjectNode matcher) {
        return group(List.of(matcher), "AND");
    }

    /** A Pact regex must match the whole value, but the pattern of an expectation may match any part of it. */
    static ObjectNode regex(String pattern) {
        boolean isAnchored = pattern.startsWith("^(?:") && pattern.endsWith(")$");
        return of("regex").put("regex", isAnchored ? pattern : "[\\s\\S]*(?:" + pattern + ")[\\s\\S]*");
    }

    /** @param exampleType the JSON type of the example */
    static ObjectNode ofScalar(JsonNode rule, List<String> types, String exampleType) {
        List<ObjectNode> matchers = new ArrayList<>();
        for (String type : types) {
            if (type.equals(exampleType) && rule.has("pattern")) {
                matchers.add(regex(rule.path("pattern").asText()));
            } else if (type.equals("number") && rule.path("integer").asBoolean()) {
                matchers.add(of("integer"));
            } else {
                matchers.add(of(type.equals(exampleType) ? "type" : type));
            }
        }
        if (types.size() == 1 && rule.has("pattern")) {
            matchers.add(of(rule.path("integer").asBoolean() ? "integer" : "type"));
        }
        return group(matchers, types.size() == 1 ? "AND" : "OR");
    }
}
