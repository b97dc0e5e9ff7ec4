package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.interop.internal.JsonFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The matching rules of a Pact response. Request rules are not read, since they only tell Pact's mock what to accept.
 */
public final class MatchingRules {
    /** The matchers for a value, and whether they were written for that value rather than inherited from a parent. */
    record Found(RuleGroup group, boolean isOwn) {}

    private final Map<RulePath, RuleGroup> body = new LinkedHashMap<>();
    private final Map<String, RuleGroup> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private boolean hasStatusRule;

    private MatchingRules() {}

    static MatchingRules read(JsonFile file, JsonNode response) {
        MatchingRules rules = new MatchingRules();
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
    static MatchingRules byType() {
        return new MatchingRules().withBody(new RulePath(List.of()), RuleGroup.BY_TYPE);
    }

    /** Returns rules that apply only these matchers to the elements of an array, as {@code eachValue} does. */
    static MatchingRules forElements(List<Object> array, RuleGroup group) {
        List<Object> steps = new ArrayList<>();
        array.forEach(step -> steps.add(RulePath.Wildcard.ANY));
        steps.add(RulePath.Wildcard.ANY);
        return new MatchingRules().withBody(new RulePath(steps), group);
    }

    /**
     * A rule cascades to everything below its path. The path with the most non-wildcard steps wins, and then the
     * longest path.
     */
    Optional<Found> at(List<Object> place) {
        return body.entrySet().stream()
                .filter(rule -> rule.getKey().weight(place) >= 0)
                .filter(rule -> rule.getKey().steps().size() == place.size()
                        || rule.getValue()
                                .find("values", "eachkey", "eachvalue", "arraycontains")
                                .isEmpty())
                .max(Comparator.<Map.Entry<RulePath, RuleGroup>>comparingInt(
                                rule -> rule.getKey().weight(place))
                        .thenComparingInt(rule -> rule.getKey().steps().size()))
                .map(rule -> new Found(rule.getValue(), rule.getKey().steps().size() == place.size()));
    }

    /** Whether any rule applies to only one element of this array. */
    boolean namesAnElementOf(List<Object> array) {
        int depth = array.size();
        return body.keySet().stream()
                .map(RulePath::steps)
                .anyMatch(steps -> steps.size() > depth
                        && steps.get(depth) instanceof String
                        && new RulePath(steps.subList(0, depth)).weight(array) >= 0);
    }

    Optional<RuleGroup> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    boolean hasBodyRules() {
        return !body.isEmpty();
    }

    boolean hasStatusRule() {
        return hasStatusRule;
    }

    private MatchingRules withBody(RulePath path, RuleGroup group) {
        if (!group.matchers().isEmpty()) {
            body.put(path, group);
        }
        return this;
    }

    private void addBody(JsonFile file, JsonNode parent, String key, String path) {
        withBody(
                RulePath.parse(path).orElseThrow(() -> file.flaw(parent, key, "a path such as $.rooms[*].id")),
                RuleGroup.read(file, parent, key));
    }

    /** The header name may be written as a path, or end with the index of a value. */
    private void addHeader(JsonFile file, JsonNode parent, String key, String name) {
        headers.put(
                name.replaceFirst("\\[(\\d+|\\*)]$", "").replaceAll("^\\$?\\.?(\\[')?|']$", ""),
                RuleGroup.read(file, parent, key));
    }
}
