package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.pact.PactMatchingRules.RuleMatch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Converts a Pact example body and its matching rules to expectations, walking the body as Pact's verifier does. A
 * value without a rule must be equal.
 */
final class PactBodyRuleConverter {
    private final Set<String> warnings;
    private final Set<JsonPath> typeOnlyPaths = new HashSet<>();
    private int visits;

    /**
     * A position in the example body.
     *
     * @param steps the keys and indexes that lead to it, which select its rule
     * @param path the path as written in {@code expects}
     */
    private record Position(PactMatchingRules rules, JsonPath steps, String path) {
        Position child(Object step, String childPath) {
            return new Position(rules, steps.child(step), childPath);
        }
    }

    PactBodyRuleConverter(Set<String> warnings) {
        this.warnings = warnings;
    }

    Map<String, ObjectNode> convert(JsonNode example, PactMatchingRules rules) {
        return convertValue(example, new Position(rules, JsonPath.ROOT, JsonPath.ROOT_TEXT));
    }

    /** Whether the example's value at this path only shows the expected type. */
    boolean isTypeOnly(JsonPath steps) {
        return typeOnlyPaths.contains(steps);
    }

    private Map<String, ObjectNode> convertValue(JsonNode example, Position at) {
        if (++visits > InputLimits.BODY_VALUES) {
            throw InputLimits.tooManyValues("the body, with its rules,");
        }
        Optional<RuleMatch> found = at.rules().findRule(at.steps());
        Optional<RuleMatch> match = found.filter(rule -> !rule.group().hasOnly("equality"));
        if (example.isObject()) {
            return convertObject(example, at, match.filter(RuleMatch::isDirect).map(RuleMatch::group));
        }
        if (example.isArray()) {
            return match.isPresent() ? convertArrayWithRule(example, at, match.get()) : convertExactArray(example, at);
        }
        if (match.isEmpty()) {
            return Map.of(at.path(), Json.object().set("equals", example));
        }
        ObjectNode rule = PactScalarRuleConverter.convert(match.get().group(), example, warning -> warn(at, warning));
        if (rule.has("type") && !rule.has("pattern")) {
            typeOnlyPaths.add(at.steps());
        }
        return Map.of(at.path(), rule);
    }

    private Map<String, ObjectNode> convertObject(JsonNode example, Position at, Optional<PactMatcherGroup> own) {
        Map<String, ObjectNode> rules = new TreeMap<>();
        if (own.filter(group -> group.has("values", "eachvalue", "eachkey")).isPresent()) {
            warn(
                    at,
                    "its keys and values are checked only against the spec, since Parley has no rule for every key of a map.");
        } else {
            for (String key : Json.keys(example)) {
                rules.putAll(convertValue(example.get(key), at.child(key, JsonPath.member(at.path(), key))));
            }
        }
        return rules.isEmpty() ? Map.of(at.path(), Json.object().put("type", "object")) : rules;
    }

    private Map<String, ObjectNode> convertExactArray(JsonNode example, Position at) {
        Map<String, ObjectNode> rules = new TreeMap<>();
        boolean isPlain = true;
        for (int i = 0; i < example.size(); i++) {
            Map<String, ObjectNode> element = convertValue(example.get(i), at.child(i, JsonPath.member(at.path(), i)));
            isPlain &= example.get(i).isValueNode() && element.values().stream().allMatch(rule -> rule.has("equals"));
            rules.putAll(element);
        }
        rules.put(at.path(), Json.object().put("size", example.size()));
        return isPlain ? Map.of(at.path(), Json.object().set("equals", example)) : rules;
    }

    private Map<String, ObjectNode> convertArrayWithRule(JsonNode example, Position at, RuleMatch match) {
        PactMatcherGroup group = match.group();
        ObjectNode own = match.isDirect() ? sizeRule(group) : Json.object().put("type", "array");
        Map<String, ObjectNode> rules = new TreeMap<>(Map.of(at.path(), own));
        if (group.has("arraycontains")) {
            own.put("minSize", Math.min(1, example.size()));
            warn(at, "it only has to have an element, since Parley has no rule for which elements an array contains.");
        } else if (group.has("ignoreorder")) {
            if (group.sizeBound("min").isEmpty() && group.sizeBound("max").isEmpty()) {
                own.put("size", example.size());
            }
            warn(at, "only its size is checked, since Parley has no rule for elements in any order.");
        } else if (!example.isEmpty()) {
            PactMatchingRules elementRules = group.find("eachvalue")
                    .map(each -> PactMatchingRules.forElements(at.steps(), eachValueMatchers(each)))
                    .orElse(at.rules());
            Position inner = new Position(elementRules, at.steps(), at.path());
            rules.putAll(convertElements(example, inner, own.path("minSize").asInt()));
        }
        return rules;
    }

    /** Pact compares each element with the example at its index, and further elements with the first example. */
    private Map<String, ObjectNode> convertElements(JsonNode example, Position at, int minSize) {
        String wildcardPath = JsonPath.member(at.path(), JsonPath.ANY_INDEX);
        List<Map<String, ObjectNode>> byIndex = new ArrayList<>();
        for (int i = 0; i < example.size(); i++) {
            byIndex.add(convertValue(example.get(i), at.child(i, wildcardPath)));
        }
        Map<String, ObjectNode> laterElements = at.rules().hasRuleForSingleElement(at.steps())
                ? convertValue(example.get(0), at.child(example.size(), wildcardPath))
                : byIndex.get(0);
        Map<String, ObjectNode> shared = new TreeMap<>(laterElements);
        byIndex.forEach(element -> shared.entrySet().retainAll(element.entrySet()));
        Map<String, ObjectNode> rules = new TreeMap<>();
        shared.forEach((path, rule) -> rules.put(path, withIfAny(rule, minSize == 0)));
        for (int i = 0; i < byIndex.size(); i++) {
            for (Map.Entry<String, ObjectNode> rule : byIndex.get(i).entrySet()) {
                if (!shared.containsKey(rule.getKey())) {
                    String path = JsonPath.member(at.path(), i) + rule.getKey().substring(wildcardPath.length());
                    rules.put(path, withIfAny(rule.getValue(), minSize <= i));
                }
            }
        }
        if (shared.size() < laterElements.size()) {
            String elements = Text.count(example.size(), "element");
            warn(at, "after the first " + elements + ", only what those have in common is checked.");
        }
        return rules;
    }

    private static ObjectNode sizeRule(PactMatcherGroup group) {
        ObjectNode rule = Json.object().put("type", "array");
        int minSize = Math.max(group.sizeBound("min").orElse(0), group.has("notempty") ? 1 : 0);
        if (minSize > 0) {
            rule.put("minSize", minSize);
        }
        group.sizeBound("max").ifPresent(maxSize -> rule.put("maxSize", maxSize));
        return rule;
    }

    private static PactMatcherGroup eachValueMatchers(JsonNode eachValue) {
        List<JsonNode> matchers = Json.values(eachValue.path("rules")).toList();
        return matchers.isEmpty() ? PactMatcherGroup.BY_TYPE : new PactMatcherGroup(matchers, false);
    }

    private static ObjectNode withIfAny(ObjectNode rule, boolean mayBeAbsent) {
        return mayBeAbsent ? rule.deepCopy().put("ifAny", true) : rule;
    }

    private void warn(Position at, String warning) {
        warnings.add(at.path() + ": " + warning);
    }
}
