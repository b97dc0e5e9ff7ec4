package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;
import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.relativeLocation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports object schemas that constrain very little, or that are duplicated inline. */
record SchemaBestPracticeChecks(SpecObjectIndex index, SpecLintFindings findings) {
    private static final int MIN_PROPERTIES_FOR_REUSE = 3;
    private static final Set<String> PARTIAL_SCHEMA_KEYWORDS = Set.of("not", "if", "then", "else", "contains");
    private static final Set<String> COMPOSITION_KEYWORDS = Set.of("allOf", "oneOf", "anyOf", "dependentSchemas");
    private static final List<String> OPEN_OBJECT_KEYWORDS =
            Text.words("additionalProperties patternProperties unevaluatedProperties propertyNames maxProperties"
                    + " allOf oneOf anyOf enum const if $dynamicRef");
    private static final List<String> REQUIREMENTS = List.of("required", "minProperties", "oneOf", "anyOf", "allOf");

    void check() {
        Map<JsonNode, List<SpecNode>> copies = new LinkedHashMap<>();
        for (SpecNode schema : index.all("Schema")) {
            if (index.isReachable(schema)) {
                checkObject(schema);
                if (schema.value().path("properties").size() >= MIN_PROPERTIES_FOR_REUSE) {
                    copies.computeIfAbsent(schema.value(), none -> new ArrayList<>())
                            .add(schema);
                }
            }
        }
        copies.values().removeIf(same -> same.size() < 2);
        Set<SpecNode> repeated = copies.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        copies.values().forEach(same -> reportDuplicates(same, repeated));
    }

    private void checkObject(SpecNode schema) {
        String parent = schema.parentKey();
        // A member of a composition may leave properties and requirements to the other members.
        if (COMPOSITION_KEYWORDS.contains(parent)
                || (PARTIAL_SCHEMA_KEYWORDS.contains(schema.key()) && !parent.equals("properties"))) {
            return;
        }
        if (!schema.value().path("properties").isEmpty()) {
            if (REQUIREMENTS.stream().noneMatch(schema::has)) {
                String message = name(schema) + " requires nothing, so {} matches it."
                        + " List the properties that are always there under \"required\".";
                findings.add(SpecLintRule.MISSING_REQUIRED, schema, message);
            }
        } else if (schema.text("type").equals("object")
                && OPEN_OBJECT_KEYWORDS.stream().noneMatch(schema::has)) {
            String message = name(schema)
                    + " has no properties, so any object matches it. Add \"properties\", or \"additionalProperties\" if it is a map.";
            findings.add(SpecLintRule.MISSING_PROPERTIES, schema, message);
        }
    }

    private String name(SpecNode schema) {
        boolean hasName = schema.parent() != null
                && (index.isNamed(schema) || schema.parentKey().equals("properties"));
        return hasName ? "The object " + quoted(schema.key()) : "This object";
    }

    /** A duplicate inside a larger duplicate is not reported, because fixing the larger one removes it. */
    private void reportDuplicates(List<SpecNode> same, Set<SpecNode> repeated) {
        SpecNode inline = same.stream()
                .filter(copy -> !index.isNamed(copy) && !isInside(copy, repeated))
                .findFirst()
                .orElse(null);
        if (inline != null) {
            Optional<SpecNode> named = same.stream().filter(index::isNamed).findFirst();
            SpecNode other = named.orElse(same.get(same.get(0).equals(inline) ? 1 : 0));
            String advice = named.isPresent() ? "Refer to that one" : "Make it a component, and refer to it";
            String message = "This schema is written " + same.size() + " times, also at "
                    + relativeLocation(inline, other) + ". " + advice + " with $ref.";
            findings.add(SpecLintRule.REPEATED_SCHEMA, inline, message);
        }
    }

    private static boolean isInside(SpecNode node, Set<SpecNode> others) {
        SpecNode parent = node.parent();
        return parent != null && (others.contains(parent) || isInside(parent, others));
    }
}
