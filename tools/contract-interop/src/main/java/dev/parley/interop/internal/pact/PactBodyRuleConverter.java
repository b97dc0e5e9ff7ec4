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
import java.util.stream.Stream;

/**
 * Converts a Pact example body and its matching rules to expectations, walking the body as Pact's verifier does. A
 * value without a rule must be equal.
 */
final class PactBodyRuleConverter {
    private final Set<String> warnings;
    private final Set<List<Object>> typeOnlyPaths = new HashSet<>();
    private int visits;

    /**
     * A position in the example body.
     *
     * @param steps the keys and indexes that lead to it, which select its rule
     * @param jsonPath the path as written in {@code expects}
     */
    private record Position(PactMatchingRules rules, List<Object> steps, String jsonPath) {
        Position child(Object step, String childPath) {
            return new Position(
                    rules, Stream.concat(steps.stream(), Stream.of(step)).toList(), childPath);
        }
    }

    PactBodyRuleConverter(Set<String> warnings) {
        this.warnings = warnings;
    }

    Map<String, ObjectNode> convert(JsonNode example, PactMatchingRules rules) {
        return convertValue(example, new Position(rules, List.of(), JsonPath.ROOT));
    }

    /** Whether the example's value at this path only shows the expected type. */
    boolean isTypeOnly(List<Object> steps) {
        return typeOnlyPaths.contains(steps);
    }

    private Map<String, ObjectNode> convertValue(JsonNode example, Position position) {
        if (++visits > InputLimits.BODY_VALUES) {
            throw InputLimits.tooManyValues("the body, with its rules,");
        }
        Optional<RuleMatch> ruleMatch = position.rules()
                .findRule(position.steps())
                .filter(rule -> !rule.group().hasOnly("equality"));
        if (example.isObject()) {
            return convertObject(
                    example, position, ruleMatch.filter(RuleMatch::isDirect).map(RuleMatch::group));
        }
        if (example.isArray()) {
            return ruleMatch.isPresent()
                    ? convertArrayWithRule(example, position, ruleMatch.get())
                    : convertExactArray(example, position);
        }
        if (ruleMatch.isEmpty()) {
            return Map.of(position.jsonPath(), Json.object().set("equals", example));
        }
        ObjectNode rule =
                PactScalarRuleConverter.convert(ruleMatch.get().group(), example, warning -> warn(position, warning));
        if (rule.has("type") && !rule.has("pattern")) {
            typeOnlyPaths.add(position.steps());
        }
        return Map.of(position.jsonPath(), rule);
    }

    private Map<String, ObjectNode> convertObject(JsonNode example, Position position, Optional<PactMatcherGroup> own) {
        Map<String, ObjectNode> rules = new TreeMap<>();
        if (own.flatMap(group -> group.find("values", "eachvalue", "eachkey")).isPresent()) {
            warn(
                    position,
                    "its keys and values are checked only against the spec, since Parley has no rule for every key of a map.");
        } else {
            example.properties()
                    .forEach(member -> rules.putAll(convertValue(
                            member.getValue(),
                            position.child(member.getKey(), JsonPath.member(position.jsonPath(), member.getKey())))));
        }
        return rules.isEmpty() ? Map.of(position.jsonPath(), Json.object().put("type", "object")) : rules;
    }

    private Map<String, ObjectNode> convertExactArray(JsonNode example, Position position) {
        Map<String, ObjectNode> rules = new TreeMap<>();
        boolean isPlain = true;
        for (int i = 0; i < example.size(); i++) {
            Map<String, ObjectNode> element =
                    convertValue(example.get(i), position.child(i, position.jsonPath() + "[" + i + "]"));
            isPlain &= example.get(i).isValueNode() && element.values().stream().allMatch(rule -> rule.has("equals"));
            rules.putAll(element);
        }
        rules.put(position.jsonPath(), Json.object().put("size", example.size()));
        return isPlain ? Map.of(position.jsonPath(), Json.object().set("equals", example)) : rules;
    }

    private Map<String, ObjectNode> convertArrayWithRule(JsonNode example, Position position, RuleMatch ruleMatch) {
        PactMatcherGroup group = ruleMatch.group();
        ObjectNode own = ruleMatch.isDirect() ? sizeRule(group) : Json.object().put("type", "array");
        Map<String, ObjectNode> rules = new TreeMap<>(Map.of(position.jsonPath(), own));
        if (group.find("arraycontains").isPresent()) {
            own.put("minSize", Math.min(1, example.size()));
            warn(
                    position,
                    "it only has to have an element, since Parley has no rule for which elements an array contains.");
        } else if (group.find("ignoreorder").isPresent()) {
            if (group.sizeBound("min").isEmpty() && group.sizeBound("max").isEmpty()) {
                own.put("size", example.size());
            }
            warn(position, "only its size is checked, since Parley has no rule for elements in any order.");
        } else if (!example.isEmpty()) {
            Position inner = group.find("eachvalue")
                    .map(each -> new Position(
                            PactMatchingRules.forElements(position.steps(), eachValueMatchers(each)),
                            position.steps(),
                            position.jsonPath()))
                    .orElse(position);
            rules.putAll(convertElements(example, inner, own.path("minSize").asInt()));
        }
        return rules;
    }

    /** Pact compares each element with the example at its index, and further elements with the first example. */
    private Map<String, ObjectNode> convertElements(JsonNode example, Position position, int minSize) {
        String wildcardPath = position.jsonPath() + "[*]";
        List<Map<String, ObjectNode>> byIndex = new ArrayList<>();
        for (int i = 0; i < example.size(); i++) {
            byIndex.add(convertValue(example.get(i), position.child(i, wildcardPath)));
        }
        Map<String, ObjectNode> laterElements = position.rules().hasRuleForSingleElement(position.steps())
                ? convertValue(example.get(0), position.child(example.size(), wildcardPath))
                : byIndex.get(0);
        Map<String, ObjectNode> shared = new TreeMap<>(laterElements);
        byIndex.forEach(element -> shared.entrySet().retainAll(element.entrySet()));
        Map<String, ObjectNode> rules = new TreeMap<>();
        shared.forEach((jsonPath, rule) -> rules.put(jsonPath, withIfAny(rule, minSize == 0)));
        for (int i = 0; i < byIndex.size(); i++) {
            for (Map.Entry<String, ObjectNode> rule : byIndex.get(i).entrySet()) {
                if (!shared.containsKey(rule.getKey())) {
                    rules.put(
                            position.jsonPath() + "[" + i + "]" + rule.getKey().substring(wildcardPath.length()),
                            withIfAny(rule.getValue(), minSize <= i));
                }
            }
        }
        if (shared.size() < laterElements.size()) {
            warn(
                    position,
                    "after the first " + Text.count(example.size(), "element")
                            + ", only what those have in common is checked.");
        }
        return rules;
    }

    private static ObjectNode sizeRule(PactMatcherGroup group) {
        ObjectNode rule = Json.object().put("type", "array");
        int minSize = Math.max(
                group.sizeBound("min").orElse(0), group.find("notempty").isPresent() ? 1 : 0);
        if (minSize > 0) {
            rule.put("minSize", minSize);
        }
        group.sizeBound("max").ifPresent(maxSize -> rule.put("maxSize", maxSize));
        return rule;
    }

    private static PactMatcherGroup eachValueMatchers(JsonNode eachValue) {
        List<JsonNode> matchers = new ArrayList<>();
        eachValue.path("rules").forEach(matchers::add);
        return matchers.isEmpty() ? PactMatcherGroup.BY_TYPE : new PactMatcherGroup(matchers, false);
    }

    private static ObjectNode withIfAny(ObjectNode rule, boolean mayBeAbsent) {
        return mayBeAbsent ? rule.deepCopy().put("ifAny", true) : rule;
    }

    private void warn(Position position, String warning) {
        warnings.add(position.jsonPath() + ": " + warning);
    }
}
