package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@link Schema} in the form that the engine compiles: valid JSON Schema 2020-12, with a {@link CustomSchemaRule} for
 * the keywords that Parley checks itself.
 */
@SuppressWarnings({"serial", "unchecked"}) // Inherited from Jackson's deepCopy().
final class NormalizedSchemaNode extends ObjectNode {
    private static final List<String> COPIED_KEYWORDS = List.of(
            "required",
            "dependentRequired",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "minProperties",
            "maxProperties");
    private static final List<String> SUBSCHEMA_KEYWORDS = List.of(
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

    NormalizedSchemaNode(Schema schema) {
        this(schema, new ArrayList<>(CustomSchemaRuleFactory.rulesFor(schema)));
        copyPlainKeywords();
        for (String keyword : SUBSCHEMA_KEYWORDS) {
            schema.child(keyword).ifPresent(child -> set(keyword, of(child)));
        }
        for (String keyword : List.of("allOf", "prefixItems")) {
            // An allOf member may be the target of a reference, which is compiled once and shared.
            schema.children(keyword).forEach(child -> withArray("/" + keyword).add(lazyReference(child)));
        }
        schema.namedChildren("properties")
                .forEach((name, child) -> withObject("/properties").set(name, property(child)));
        for (String keyword : List.of("patternProperties", "dependentSchemas")) {
            schema.namedChildren(keyword)
                    .forEach((name, child) -> withObject("/" + keyword).set(name, of(child)));
        }
    }

    private NormalizedSchemaNode(Schema schema, List<CustomSchemaRule> rules) {
        super(JsonNodeFactory.instance);
        this.schema = schema;
        if (!rules.isEmpty()) {
            putPOJO(JsonSchemaEngine.RULE_KEYWORD, rules.size() == 1 ? rules.get(0) : combine(rules));
        }
    }

    Schema schema() {
        return schema;
    }

    private static NormalizedSchemaNode of(Schema child) {
        boolean lazily = child.node().isReference() || child.node().has("$dynamicRef") || child.isNullableComposition();
        return lazily ? lazyReference(child) : new NormalizedSchemaNode(child);
    }

    private static NormalizedSchemaNode lazyReference(Schema target) {
        return new NormalizedSchemaNode(target, List.of(target.evaluator()));
    }

    private static NormalizedSchemaNode property(Schema child) {
        if (!child.isHidden()) {
            return of(child);
        }
        CustomSchemaRule reportHidden = (validationRun, value, at) -> validationRun.addHiddenProperty(at, value, child);
        return new NormalizedSchemaNode(child, List.of(reportHidden, child.evaluator()));
    }

    private static CustomSchemaRule combine(List<CustomSchemaRule> rules) {
        return (validationRun, value, at) -> {
            for (CustomSchemaRule rule : rules) {
                rule.apply(validationRun, value, at);
            }
        };
    }

    private void copyPlainKeywords() {
        ObjectNode keywords = schema.keywords();
        JsonNode types = keywords.path("type");
        if (!types.isEmpty()) {
            set("type", types.size() == 1 ? types.get(0) : types);
        }
        for (String keyword : COPIED_KEYWORDS) {
            if (keywords.has(keyword)) {
                set(keyword, keywords.get(keyword));
            }
        }
        if (schema.child("contains").isPresent() && !CustomSchemaRuleFactory.hasImpossibleContains(schema)) {
            set("minContains", IntNode.valueOf(keywords.path("minContains").asInt(1)));
            if (keywords.has("maxContains")) {
                set("maxContains", keywords.get("maxContains"));
            }
        }
    }
}
