package dev.parley.mock.internal.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.validation.RuleViolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds misspelled fields in a stub. A schema allows undeclared fields, but a provider cannot be required to send one.
 */
public final class UnknownFieldFinder {
    private final List<RuleViolation> violations = new ArrayList<>();
    private final Schema root;

    private UnknownFieldFinder(Schema root) {
        this.root = root;
    }

    public static List<RuleViolation> find(JsonNode value, Schema schema) {
        UnknownFieldFinder finder = new UnknownFieldFinder(schema);
        // The schema of a stream may describe each of its items.
        boolean isItems = value.isArray() && !schema.shape().mayBe("array");
        for (int i = 0; isItems && i < value.size(); i++) {
            finder.visit(value.get(i), schema.shape(), JsonPath.ROOT + "[" + i + "]");
        }
        finder.visit(value, schema.shape(), JsonPath.ROOT);
        return finder.violations;
    }

    /** Whether the spec declares this property or allows any name. */
    public static boolean isKnown(String name, SchemaShape shape) {
        Set<String> known = shape.propertyNames();
        return known.isEmpty()
                || known.contains(name)
                || shape.hasAdditionalProperties()
                || shape.schemas().stream().anyMatch(schema -> allowsUndeclared(name, schema));
    }

    private void visit(JsonNode value, SchemaShape shape, String path) {
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            visit(value.get(i), shape.item(i), path + "[" + i + "]");
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            String name = field.getKey();
            if (isKnown(name, shape)) {
                visit(field.getValue(), shape.property(name), JsonPath.member(path, name));
            } else {
                violations.add(RuleViolation.of(
                        "additional-properties",
                        JsonPath.member(path, name),
                        "a field of the spec (the nearest is \""
                                + NameSuggestions.nearest(name, shape.propertyNames())
                                        .orElseThrow() + "\")",
                        "an unknown one",
                        root.node()));
            }
        }
    }

    /**
     * A discriminator without {@code oneOf} or {@code anyOf} marks a base type, whose subtypes add their own fields.
     */
    private static boolean allowsUndeclared(String name, Schema schema) {
        boolean isBaseType = schema.node().has("discriminator")
                && Schema.CHOICE_KEYWORDS.stream().noneMatch(schema.node()::has);
        return isBaseType
                || schema.node().has("propertyNames")
                || schema.child("unevaluatedProperties")
                        .filter(rest -> !rest.isFalse())
                        .isPresent()
                || isListed(name, schema.keywords().path("required"));
    }

    private static boolean isListed(String name, JsonNode names) {
        for (JsonNode listed : names) {
            if (listed.asText().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
