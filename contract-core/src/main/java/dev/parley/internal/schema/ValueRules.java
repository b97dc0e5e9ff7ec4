package dev.parley.internal.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Creates the rules for the keywords that Parley checks itself: exact numbers, ECMA-262 patterns, formats,
 * {@code oneOf} and {@code anyOf}.
 */
final class ValueRules {
    private final Schema schema;
    private final List<Rule> rules = new ArrayList<>();

    private ValueRules(Schema schema) {
        this.schema = schema;
    }

    static List<Rule> of(Schema schema) {
        ValueRules found = new ValueRules(schema);
        if (schema.isFalse()) {
            boolean closesObject = Set.of("additionalProperties", "unevaluatedProperties")
                            .contains(schema.node().key())
                    && !requireNonNull(schema.node().parent()).key().endsWith("roperties");
            found.add(closesObject ? "additionalProperties" : "notAllowed", value -> false);
        }
        schema.keywords().properties().forEach(keyword -> found.add(keyword.getKey(), keyword.getValue()));
        if (hasImpossibleContains(schema)) {
            found.add("maxContains", value -> !value.isArray());
        }
        schema.child("propertyNames").ifPresent(found::addPropertyNames);
        for (String keyword : Schema.CHOICES) {
            if (!schema.children(keyword).isEmpty()) {
                found.rules.add(new Choice(schema, keyword));
            }
        }
        return found.rules;
    }

    /**
     * Whether {@code minContains} exceeds {@code maxContains}, so that no array matches. The engine would wrongly
     * reject values of other types too.
     */
    static boolean hasImpossibleContains(Schema schema) {
        JsonNode keywords = schema.keywords();
        return schema.child("contains").isPresent()
                && keywords.path("minContains").asInt(1)
                        > keywords.path("maxContains").asInt(Integer.MAX_VALUE);
    }

    private void add(String keyword, JsonNode argument) {
        switch (keyword) {
            case "enum" -> addAllowed(keyword, argument);
            case "const" -> addAllowed(keyword, List.of(argument));
            case "minimum" -> addBound(keyword, argument, order -> order >= 0);
            case "maximum" -> addBound(keyword, argument, order -> order <= 0);
            case "exclusiveMinimum" -> addBound(keyword, argument, order -> order > 0);
            case "exclusiveMaximum" -> addBound(keyword, argument, order -> order < 0);
            case "multipleOf" ->
                add(
                        keyword,
                        value -> !value.isNumber()
                                || value.decimalValue()
                                                .remainder(argument.decimalValue())
                                                .signum()
                                        == 0);
            case "uniqueItems" ->
                add(keyword, value -> !value.isArray() || spellings(value).size() == value.size());
            case "format" -> Formats.named(argument.textValue()).ifPresent(format -> add(keyword, format));
            case "pattern" -> {
                EcmaRegex regex = EcmaRegex.of(argument.textValue());
                add(keyword, value -> !value.isTextual() || regex.isFoundIn(value.textValue()));
            }
            default -> {}
        }
    }

    private void add(String keyword, Predicate<JsonNode> holds) {
        rules.add((evaluation, value, at) -> {
            evaluation.step();
            if (!holds.test(value)) {
                evaluation.fail(keyword, at, value, schema);
            }
        });
    }

    private void addPropertyNames(Schema names) {
        rules.add((evaluation, value, at) -> {
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                JsonNode name = TextNode.valueOf(member.getKey());
                if (!evaluation
                        .trial(names, 0, name, at.append(member.getKey()))
                        .isEmpty()) {
                    evaluation.fail("propertyNames", at.append(member.getKey()), name, schema);
                }
            }
        });
    }

    private void addAllowed(String keyword, Iterable<JsonNode> values) {
        Set<JsonNode> allowed = new HashSet<>();
        values.forEach(value -> allowed.add(Json.canonical(value)));
        add(keyword, value -> allowed.contains(Json.canonical(value)));
    }

    private void addBound(String keyword, JsonNode argument, IntPredicate holds) {
        BigDecimal bound = argument.decimalValue();
        add(
                keyword,
                value -> !value.isNumber() || holds.test(value.decimalValue().compareTo(bound)));
    }

    private static Set<String> spellings(JsonNode items) {
        Set<String> distinct = new HashSet<>();
        items.forEach(item -> distinct.add(Json.compact(Json.canonical(item))));
        return distinct;
    }
}
