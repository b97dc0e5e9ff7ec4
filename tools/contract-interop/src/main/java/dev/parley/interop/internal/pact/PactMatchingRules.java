package dev.parley.interop.internal.pact;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.interop.internal.JsonInputFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The matching rules of a Pact response. Request rules only tell Pact's mock what to accept, and are not read. */
final class PactMatchingRules {
    /** The matchers for a value, and whether they were written for that value rather than inherited from a parent. */
    record RuleMatch(PactMatcherGroup group, boolean isDirect) {}

    private final Map<JsonPath, PactMatcherGroup> body = new LinkedHashMap<>();
    private final Map<String, PactMatcherGroup> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private boolean hasStatusRule;

    private PactMatchingRules() {}

    static PactMatchingRules read(JsonInputFile file, JsonNode response) {
        PactMatchingRules rules = new PactMatchingRules();
        JsonNode all = file.optional(response, "matchingRules", "object");
        for (String key : Json.keys(all)) {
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
                rules.hasStatusRule = !all.get(key).isEmpty();
            }
        }
        return rules;
    }

    /** Returns rules that compare a whole body by type. */
    static PactMatchingRules byType() {
        return new PactMatchingRules().withBody(JsonPath.ROOT, PactMatcherGroup.BY_TYPE);
    }

    /** Returns rules that apply only these matchers to the elements of an array, as {@code eachValue} does. */
    static PactMatchingRules forElements(JsonPath array, PactMatcherGroup group) {
        JsonPath elements = JsonPath.of(Collections.nCopies(array.length() + 1, JsonPath.ANY_KEY));
        return new PactMatchingRules().withBody(elements, group);
    }

    /** A rule cascades to everything below it. The path with the most exact steps wins, and then the longest. */
    Optional<RuleMatch> findRule(JsonPath valuePath) {
        return body.keySet().stream()
                .filter(path -> PactPathSyntax.specificity(path, valuePath) >= 0)
                .sorted(Comparator.comparingInt((JsonPath path) -> -PactPathSyntax.specificity(path, valuePath))
                        .thenComparingInt(path -> -path.length()))
                .map(path -> new RuleMatch(requireNonNull(body.get(path)), path.length() == valuePath.length()))
                .filter(rule -> rule.isDirect() || !rule.group().has("values", "eachkey", "eachvalue", "arraycontains"))
                .findFirst();
    }

    /** Whether any rule applies to only one element of this array. */
    boolean hasRuleForSingleElement(JsonPath array) {
        int depth = array.length();
        return body.keySet().stream()
                .anyMatch(rule -> rule.length() > depth
                        && rule.step(depth) instanceof String
                        && PactPathSyntax.specificity(rule.prefix(depth), array) >= 0);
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

    private PactMatchingRules withBody(JsonPath path, PactMatcherGroup group) {
        if (!group.matchers().isEmpty()) {
            body.put(path, group);
        }
        return this;
    }

    private void addBody(JsonInputFile file, JsonNode parent, String key, String path) {
        JsonPath parsed = PactPathSyntax.parse(path)
                .orElseThrow(() -> file.invalidValue(parent, key, "a path such as $.rooms[*].id"));
        withBody(parsed, PactMatcherGroup.read(file, parent, key));
    }

    /** The header name may be written as a path, or end with the index of a value. */
    private void addHeader(JsonInputFile file, JsonNode parent, String key, String name) {
        String plain = name.replaceFirst("\\[(\\d+|\\*)]$", "").replaceAll("^\\$?\\.?(\\[')?|']$", "");
        headers.put(plain, PactMatcherGroup.read(file, parent, key));
    }
}
