package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Creates the rules that Parley checks itself: exact numbers, ECMA-262 patterns, formats, and choices of branches. */
final class CustomSchemaRuleFactory {
    private final Schema schema;
    private final List<CustomSchemaRule> rules = new ArrayList<>();

    private CustomSchemaRuleFactory(Schema schema) {
        this.schema = schema;
    }

    static List<CustomSchemaRule> rulesFor(Schema schema) {
        CustomSchemaRuleFactory factory = new CustomSchemaRuleFactory(schema);
        if (schema.isFalse()) {
            boolean closesObject = Set.of("additionalProperties", "unevaluatedProperties")
                            .contains(schema.node().key())
                    && !schema.node().parentKey().endsWith("roperties");
            factory.add(closesObject ? "additionalProperties" : "notAllowed", value -> false);
        }
        schema.keywords().properties().forEach(keyword -> factory.add(keyword.getKey(), keyword.getValue()));
        if (hasImpossibleContains(schema)) {
            factory.add("maxContains", value -> !value.isArray());
        }
        schema.child("propertyNames").ifPresent(factory::addPropertyNames);
        for (String keyword : SchemaKeywords.CHOICES) {
            if (!schema.children(keyword).isEmpty()) {
                factory.rules.add(new OneOfAnyOfRule(schema, keyword));
            }
        }
        return factory.rules;
    }

    /** Whether no array can match. The engine would then wrongly reject values of other types too. */
    static boolean hasImpossibleContains(Schema schema) {
        return schema.child("contains").isPresent() && schema.minContains() > schema.maxContains();
    }

    private void add(String keyword, JsonNode argument) {
        switch (keyword) {
            case "enum" -> addAllowed(keyword, argument);
            case "const" -> addAllowed(keyword, List.of(argument));
            case "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum" -> {
                NumberBound bound = new NumberBound(keyword, argument.decimalValue());
                addForNumbers(keyword, bound::allows);
            }
            case "multipleOf" ->
                addForNumbers(
                        keyword,
                        number -> number.remainder(argument.decimalValue()).signum() == 0);
            case "uniqueItems" ->
                add(keyword, value -> !value.isArray() || distinctItems(value).size() == value.size());
            case "format" -> FormatValidators.forName(argument.textValue()).ifPresent(format -> add(keyword, format));
            case "pattern" -> {
                EcmaRegex regex = EcmaRegex.of(argument.textValue());
                add(keyword, value -> !value.isTextual() || regex.isFoundIn(value.textValue()));
            }
            default -> {}
        }
    }

    private void add(String keyword, Predicate<JsonNode> isValid) {
        rules.add((run, value, at) -> {
            run.countStep();
            if (!isValid.test(value)) {
                run.fail(keyword, at, value, schema);
            }
        });
    }

    private void addPropertyNames(Schema names) {
        rules.add((run, value, at) -> {
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                JsonNode name = TextNode.valueOf(member.getKey());
                if (!run.tryBranch(names, 0, name, at.append(member.getKey())).isEmpty()) {
                    run.fail("propertyNames", at.append(member.getKey()), name, schema);
                }
            }
        });
    }

    private void addAllowed(String keyword, Iterable<JsonNode> values) {
        Set<JsonNode> allowed = new HashSet<>();
        values.forEach(value -> allowed.add(Json.canonical(value)));
        add(keyword, value -> allowed.contains(Json.canonical(value)));
    }

    private void addForNumbers(String keyword, Predicate<BigDecimal> isValid) {
        add(keyword, value -> !value.isNumber() || isValid.test(value.decimalValue()));
    }

    private static Set<String> distinctItems(JsonNode items) {
        Set<String> distinct = new HashSet<>();
        items.forEach(item -> distinct.add(Json.compact(Json.canonical(item))));
        return distinct;
    }
}
