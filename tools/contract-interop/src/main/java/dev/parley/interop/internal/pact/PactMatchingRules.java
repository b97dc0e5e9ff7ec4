package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.interop.internal.JsonInputFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The matching rules of a Pact response. Request rules only tell Pact's mock what to accept, and are not read. */
public final class PactMatchingRules {
    /** The matchers for a value, and whether they were written for that value rather than inherited from a parent. */
    record RuleMatch(PactMatcherGroup group, boolean isDirect) {}

    private final Map<PactRulePath, PactMatcherGroup> body = new LinkedHashMap<>();
    private final Map<String, PactMatcherGroup> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private boolean hasStatusRule;

    private PactMatchingRules() {}

    static PactMatchingRules read(JsonInputFile file, JsonNode response) {
        PactMatchingRules rules = new PactMatchingRules();
        JsonNode all = file.optional(response, "matchingRules", "object");
        for (Map.Entry<String, JsonNode> entry : all.properties()) {
            String key = entry.getKey();
            if (key.startsWith("$.body")) {
                rules.addBody(file, all, key, "$" + key.substring("$.body".length()));
            } else if (key.startsWith("$.header")) {
                rules.addHeader(file, all, key, key.replaceFirst("^\\$\\.headers?", "\\$"));
            } else if (key.equals("body") || key.equals("content")) {
                JsonNode category = file.optional(all, key, "object");
                category.fieldNames().forEachRemaining(path -> rules.addBody(file, category, path, path));
            } else if (key.equals("header") || key.equals("headers")) {
                JsonNode category = file.optional(all, key, "object");
                category.fieldNames().forEachRemaining(name -> rules.addHeader(file, category, name, name));
            } else if (key.equals("status")) {
                rules.hasStatusRule = !entry.getValue().isEmpty();
            }
        }
        return rules;
    }

    /** Returns rules that compare a whole body by type. */
    static PactMatchingRules byType() {
        return new PactMatchingRules().withBody(new PactRulePath(List.of()), PactMatcherGroup.BY_TYPE);
    }

    /** Returns rules that apply only these matchers to the elements of an array, as {@code eachValue} does. */
    static PactMatchingRules forElements(List<Object> array, PactMatcherGroup group) {
        List<Object> steps = new ArrayList<>();
        array.forEach(step -> steps.add(PactRulePath.Wildcard.ANY));
        steps.add(PactRulePath.Wildcard.ANY);
        return new PactMatchingRules().withBody(new PactRulePath(steps), group);
    }

    /** A rule cascades to everything below it. The path with the most exact steps wins, and then the longest. */
    Optional<RuleMatch> findRule(List<Object> valuePath) {
        return body.entrySet().stream()
                .filter(rule -> rule.getKey().specificity(valuePath) >= 0)
                .filter(rule -> rule.getKey().steps().size() == valuePath.size()
                        || rule.getValue()
                                .find("values", "eachkey", "eachvalue", "arraycontains")
                                .isEmpty())
                .max(Comparator.<Map.Entry<PactRulePath, PactMatcherGroup>>comparingInt(
                                rule -> rule.getKey().specificity(valuePath))
                        .thenComparingInt(rule -> rule.getKey().steps().size()))
                .map(rule ->
                        new RuleMatch(rule.getValue(), rule.getKey().steps().size() == valuePath.size()));
    }

    /** Whether any rule applies to only one element of this array. */
    boolean hasRuleForSingleElement(List<Object> array) {
        int depth = array.size();
        return body.keySet().stream()
                .map(PactRulePath::steps)
                .anyMatch(steps -> steps.size() > depth
                        && steps.get(depth) instanceof String
                        && new PactRulePath(steps.subList(0, depth)).specificity(array) >= 0);
    }

    Optional<PactMatcherGroup> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    boolean hasBodyRules() {
        return !body.isEmpty();
    }

    boolean hasStatusRule() {
        return hasStatusRule;
    }

    private PactMatchingRules withBody(PactRulePath path, PactMatcherGroup group) {
        if (!group.matchers().isEmpty()) {
            body.put(path, group);
        }
        return this;
    }

    private void addBody(JsonInputFile file, JsonNode parent, String key, String path) {
        withBody(
                PactRulePath.parse(path)
                        .orElseThrow(() -> file.invalidValue(parent, key, "a path such as $.rooms[*].id")),
                PactMatcherGroup.read(file, parent, key));
    }

    /** The header name may be written as a path, or end with the index of a value. */
    private void addHeader(JsonInputFile file, JsonNode parent, String key, String name) {
        headers.put(
                name.replaceFirst("\\[(\\d+|\\*)]$", "").replaceAll("^\\$?\\.?(\\[')?|']$", ""),
                PactMatcherGroup.read(file, parent, key));
    }
}
