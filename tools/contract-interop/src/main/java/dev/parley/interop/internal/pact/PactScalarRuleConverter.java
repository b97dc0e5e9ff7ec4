package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.EcmaRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** Converts the Pact matchers of a single value to a rule of {@code expects}. */
public final class PactScalarRuleConverter {
    private static final String ANY_TEXT = "[\\s\\S]*";

    /** Java regex syntax that ECMA-262 does not have or interprets differently. */
    private static final Pattern JAVA_ONLY = Pattern.compile(
            "\\\\[QAZzhHRGe]|\\(\\?[a-z>-]|&&|\\\\[pP]\\{(Alpha|Alnum|Digit|XDigit|Lower|Upper|Punct|Print|Graph|Space|Blank|Is|In|java)");

    private final JsonNode example;
    private final Consumer<String> warnings;
    private final Set<String> types = new TreeSet<>();
    private final List<String> patterns = new ArrayList<>();
    private boolean isInteger;

    private PactScalarRuleConverter(JsonNode example, Consumer<String> warnings) {
        this.example = example;
        this.warnings = warnings;
    }

    /** @param warnings receives a message for each matcher that the rule does not fully enforce */
    static ObjectNode convert(PactMatcherGroup group, JsonNode example, Consumer<String> warnings) {
        if (group.hasOnly("equality") || (!group.isCombinedWithOr() && group.has("equality"))) {
            return Json.object().set("equals", example);
        }
        PactScalarRuleConverter converter = new PactScalarRuleConverter(example, warnings);
        group.matchers().forEach(converter::addMatcher);
        long choices = group.matchers().stream()
                .filter(matcher -> !PactMatcherGroup.kind(matcher).equals("null"))
                .count();
        if (group.isCombinedWithOr() && choices > 1) {
            converter.combineWithOr(choices, group.has("equality"));
        } else if (group.has("equality")) {
            converter.patterns.add(escapeRegex(Json.text(example)));
        }
        return converter.toRule();
    }

    /** Returns an ECMA-262 pattern that matches only this text. */
    public static String escapeRegex(String text) {
        return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0");
    }

    private void addMatcher(JsonNode matcher) {
        String kind = PactMatcherGroup.kind(matcher);
        String type = switch (kind) {
            case "integer", "decimal", "real", "number" -> example.isTextual() ? "string" : "number";
            case "boolean" -> example.isTextual() ? "string" : "boolean";
            case "null" -> "null";
            default -> Json.type(example);
        };
        types.add(type);
        switch (kind) {
            case "type", "null", "equality" -> {}
            case "integer" -> {
                isInteger = !example.isTextual();
                addPatternIfString("-?\\d+");
            }
            case "number" -> addPatternIfString("-?\\d+(\\.\\d+)?");
            case "boolean" -> addPatternIfString("true|false");
            case "decimal", "real" -> patterns.add("0|-?\\d+\\.\\d+([eE][-+]?\\d+)?");
            case "include" ->
                patterns.add(ANY_TEXT + escapeRegex(matcher.path("value").asText()) + ANY_TEXT);
            case "notempty" -> addPatternIfString("[\\s\\S]+");
            case "regex" -> addRegex(matcher.path("regex").asText());
            case "date", "time", "timestamp", "datetime" ->
                warnings.accept("the format of its " + kind + " is checked only as far as the spec gives one.");
            default ->
                warnings.accept("only its type is checked, since Parley has no rule like "
                        + Json.abbreviate(TextNode.valueOf(matcher.path("match").asText())) + ".");
        }
    }

    /** In a header, a number or boolean is a string. */
    private void addPatternIfString(String pattern) {
        if (example.isTextual()) {
            patterns.add(pattern);
        }
    }

    private void addRegex(String regex) {
        try {
            if (!JAVA_ONLY.matcher(regex).find()
                    && EcmaRegex.of("^(?:" + regex + ")$").isFoundIn(Json.text(example))) {
                patterns.add(regex);
                return;
            }
        } catch (PatternSyntaxException | InputLimitException e) {
            // Reported below, like a regex that ECMA-262 interprets differently.
        }
        warnings.accept(
                "only its type is checked, since its regex is not plain ECMA-262 or does not match all of its example.");
    }

    private void combineWithOr(long choices, boolean hasEquality) {
        if (patterns.size() == choices && !isInteger) {
            String alternatives = String.join("|", patterns);
            patterns.clear();
            patterns.add(alternatives);
        } else if (!patterns.isEmpty() || isInteger || hasEquality) {
            patterns.clear();
            isInteger = false;
            warnings.accept("only its type is checked, since Parley cannot join those rules with OR.");
        }
    }

    private ObjectNode toRule() {
        ArrayNode names = Json.array();
        types.forEach(names::add);
        ObjectNode rule = Json.object().set("type", names.size() == 1 ? names.get(0) : names);
        if (isInteger) {
            rule.put("integer", true);
        }
        if (!patterns.isEmpty()) {
            String earlier = patterns.subList(0, patterns.size() - 1).stream()
                    .map(pattern -> "(?=(?:" + pattern + ")$)")
                    .collect(Collectors.joining());
            String last = patterns.get(patterns.size() - 1);
            rule.put("pattern", "^(?:" + (earlier.isEmpty() ? last : earlier + "(?:" + last + ")") + ")$");
        }
        return rule;
    }
}
