package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A {@link Schema} as the engine compiles it: JSON Schema 2020-12, and a {@link CustomSchemaRule} for the rest. */
@SuppressWarnings({"serial", "unchecked"}) // Inherited from Jackson's deepCopy().
final class NormalizedSchemaNode extends ObjectNode {
    private static final List<String> COPIED_KEYWORDS =
            Text.words("required dependentRequired minLength maxLength minItems maxItems minProperties maxProperties");

    private final Schema schema;

    NormalizedSchemaNode(Schema schema) {
        this(schema, new ArrayList<>(CustomSchemaRuleFactory.rulesFor(schema)));
        copyPlainKeywords();
        for (String keyword : SchemaKeywords.APPLICATORS) {
            // A custom rule checks these.
            if (!SchemaKeywords.CHOICES.contains(keyword) && !keyword.equals("propertyNames")) {
                addSubschemas(keyword);
            }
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

    private void addSubschemas(String keyword) {
        if (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA, keyword)) {
            schema.child(keyword).ifPresent(child -> set(keyword, of(child)));
        } else if (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_LIST, keyword)) {
            // An allOf member may be the target of a reference, which is compiled once and shared.
            schema.children(keyword).forEach(child -> withArray("/" + keyword).add(lazyReference(child)));
        } else {
            Function<Schema, JsonNode> convert =
                    keyword.equals("properties") ? NormalizedSchemaNode::property : NormalizedSchemaNode::of;
            schema.namedChildren(keyword)
                    .forEach((name, child) -> withObject("/" + keyword).set(name, convert.apply(child)));
        }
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
        CustomSchemaRule reportHidden = (run, value, at) -> run.addHiddenProperty(at, value, child);
        return new NormalizedSchemaNode(child, List.of(reportHidden, child.evaluator()));
    }

    private static CustomSchemaRule combine(List<CustomSchemaRule> rules) {
        return (run, value, at) -> {
            for (CustomSchemaRule rule : rules) {
                rule.apply(run, value, at);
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
            put("minContains", schema.minContains());
            if (keywords.has("maxContains")) {
                set("maxContains", keywords.get("maxContains"));
            }
        }
    }
}
