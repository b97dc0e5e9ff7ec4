package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@link Schema} in the form that the engine compiles: valid JSON Schema 2020-12, with a {@link Rule} for the
 * keywords that Parley checks itself.
 */
@SuppressWarnings({"serial", "unchecked"}) // Inherited from Jackson's deepCopy().
final class Translation extends ObjectNode {
    private static final List<String> PLAIN = List.of(
            "required",
            "dependentRequired",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "minProperties",
            "maxProperties");
    private static final List<String> SINGLE = List.of(
            "items",
            "contains",
            "additionalProperties",
            "unevaluatedItems",
            "unevaluatedProperties",
            "not",
            "if",
            "then",
            "else");

    private final Schema schema;

    Translation(Schema schema) {
        this(schema, new ArrayList<>(ValueRules.of(schema)));
        copyPlainKeywords();
        for (String keyword : SINGLE) {
            schema.child(keyword).ifPresent(child -> set(keyword, of(child)));
        }
        for (String keyword : List.of("allOf", "prefixItems")) {
            // An allOf member may be the target of a reference, which is compiled once and shared.
            schema.children(keyword).forEach(child -> withArray("/" + keyword).add(link(child)));
        }
        schema.named("properties")
                .forEach((name, child) -> withObject("/properties").set(name, property(child)));
        for (String keyword : List.of("patternProperties", "dependentSchemas")) {
            schema.named(keyword)
                    .forEach((name, child) -> withObject("/" + keyword).set(name, of(child)));
        }
    }

    private Translation(Schema schema, List<Rule> rules) {
        super(JsonNodeFactory.instance);
        this.schema = schema;
        if (!rules.isEmpty()) {
            putPOJO(Engine.RULE, rules.size() == 1 ? rules.get(0) : all(rules));
        }
    }

    Schema schema() {
        return schema;
    }

    private static Translation of(Schema child) {
        boolean lazily = child.node().isReference() || child.node().has("$dynamicRef") || child.overridesNull();
        return lazily ? link(child) : new Translation(child);
    }

    private static Translation link(Schema target) {
        return new Translation(target, List.of(target.evaluator()));
    }

    private static Translation property(Schema child) {
        if (!child.isHidden()) {
            return of(child);
        }
        Rule unwanted = (evaluation, value, at) -> evaluation.noteHidden(at, value, child);
        return new Translation(child, List.of(unwanted, child.evaluator()));
    }

    private static Rule all(List<Rule> rules) {
        return (evaluation, value, at) -> {
            for (Rule rule : rules) {
                rule.apply(evaluation, value, at);
            }
        };
    }

    private void copyPlainKeywords() {
        ObjectNode keywords = schema.keywords();
        JsonNode types = keywords.path("type");
        if (!types.isEmpty()) {
            set("type", types.size() == 1 ? types.get(0) : types);
        }
        for (String keyword : PLAIN) {
            if (keywords.has(keyword)) {
                set(keyword, keywords.get(keyword));
            }
        }
        if (schema.child("contains").isPresent() && !ValueRules.hasImpossibleContains(schema)) {
            set("minContains", IntNode.valueOf(keywords.path("minContains").asInt(1)));
            if (keywords.has("maxContains")) {
                set("maxContains", keywords.get("maxContains"));
            }
        }
    }
}
