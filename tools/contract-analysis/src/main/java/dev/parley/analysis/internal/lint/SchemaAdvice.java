package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports object schemas that constrain very little, or that are duplicated inline. */
final class SchemaAdvice {
    private static final int WORTH_A_NAME = 3;
    private static final Set<String> PARTIAL = Set.of("not", "if", "then", "else", "contains");
    private static final Set<String> PARTIAL_IN = Set.of("allOf", "oneOf", "anyOf", "dependentSchemas");
    private static final List<String> OPEN_ON_PURPOSE = List.of(
            "additionalProperties",
            "patternProperties",
            "unevaluatedProperties",
            "propertyNames",
            "maxProperties",
            "allOf",
            "oneOf",
            "anyOf",
            "enum",
            "const",
            "if",
            "$dynamicRef");
    private static final List<String> DEMANDS = List.of("required", "minProperties", "oneOf", "anyOf", "allOf");

    private final Inventory inventory;
    private final Notes notes;

    SchemaAdvice(Inventory inventory, Notes notes) {
        this.inventory = inventory;
        this.notes = notes;
    }

    void check() {
        Map<JsonNode, List<Node>> copies = new LinkedHashMap<>();
        for (Node schema : inventory.all("Schema")) {
            if (inventory.isReached(schema)) {
                checkObject(schema);
                if (schema.value().path("properties").size() >= WORTH_A_NAME) {
                    copies.computeIfAbsent(schema.value(), none -> new ArrayList<>())
                            .add(schema);
                }
            }
        }
        copies.values().removeIf(same -> same.size() < 2);
        Set<Node> repeated = copies.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        copies.values().forEach(same -> reportCopies(same, repeated));
    }

    private void checkObject(Node schema) {
        String parent = SpecLint.parentKey(schema);
        // A member of a composition may leave properties and requirements to the other members.
        if (PARTIAL_IN.contains(parent) || (PARTIAL.contains(schema.key()) && !parent.equals("properties"))) {
            return;
        }
        if (!schema.value().path("properties").isEmpty()) {
            if (DEMANDS.stream().noneMatch(schema::has)) {
                notes.add(
                        LintRule.MISSING_REQUIRED,
                        schema,
                        name(schema)
                                + " requires nothing, so {} matches it. List the properties that are always there under \"required\".");
            }
        } else if (schema.text("type").equals("object")
                && OPEN_ON_PURPOSE.stream().noneMatch(schema::has)) {
            notes.add(
                    LintRule.MISSING_PROPERTIES,
                    schema,
                    name(schema)
                            + " has no properties, so any object matches it. Add \"properties\", or \"additionalProperties\" if it is a map.");
        }
    }

    private String name(Node schema) {
        boolean hasName = schema.parent() != null
                && (inventory.isNamed(schema) || SpecLint.parentKey(schema).equals("properties"));
        return hasName ? "The object " + Notes.quoted(schema.key()) : "This object";
    }

    /** A duplicate inside a larger duplicate is not reported, because fixing the larger one removes it. */
    private void reportCopies(List<Node> same, Set<Node> repeated) {
        same.stream()
                .filter(copy -> !inventory.isNamed(copy) && !liesWithin(copy, repeated))
                .findFirst()
                .ifPresent(inline -> {
                    Optional<Node> named =
                            same.stream().filter(inventory::isNamed).findFirst();
                    Node other = named.orElse(same.get(same.get(0).equals(inline) ? 1 : 0));
                    notes.add(
                            LintRule.REPEATED_SCHEMA,
                            inline,
                            "This schema is written " + same.size() + " times, also at " + Notes.seenFrom(inline, other)
                                    + ". "
                                    + (named.isPresent()
                                            ? "Refer to that one with $ref."
                                            : "Make it a component, and refer to it with $ref."));
                });
    }

    private static boolean liesWithin(Node node, Set<Node> others) {
        Node parent = node.parent();
        return parent != null && (others.contains(parent) || liesWithin(parent, others));
    }
}
