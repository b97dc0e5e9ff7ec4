package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.internal.lint.grammar.GrammarFieldTypes;
import dev.parley.analysis.internal.lint.grammar.OpenApiGrammar;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import java.util.List;
import java.util.Set;

/** Reports what does not conform to the {@link OpenApiGrammar}, with the most likely fix. */
final class GrammarViolationReporter {
    private static final Set<String> CHANGED_SINCE_DRAFT_7 = Set.of("items", "exclusiveMinimum", "exclusiveMaximum");

    private final OpenApiVersion version;
    private final OpenApiGrammar grammar;
    private final SpecLintFindings findings;

    GrammarViolationReporter(OpenApiVersion version, SpecLintFindings findings) {
        this.version = version;
        this.grammar = OpenApiGrammar.of(version);
        this.findings = findings;
    }

    void reportUnknownField(SpecNode field, String kind) {
        String name = quoted(field.key());
        // JSON Schema 2020-12 allows unknown keywords.
        if (kind.equals("Schema") && version.hasFullJsonSchema()) {
            String forNullable = field.value().asBoolean()
                    ? "Add \"null\" to the type, as in type: [string, \"null\"]."
                    : "Remove it.";
            String advice = field.key().equals("nullable") ? forNullable : adviceForName(field.key(), kind);
            String message = name + " means nothing in an " + grammar + " schema. " + advice;
            findings.add(SpecLintRule.IGNORED_KEYWORD, field, message);
        } else {
            String message = name + " is not a field of this " + OpenApiGrammar.displayName(kind) + " in " + grammar
                    + ". " + adviceForName(field.key(), kind);
            findings.add(SpecLintRule.UNKNOWN_FIELD, field, message);
        }
    }

    private String adviceForName(String name, String kind) {
        if (name.equals("nullable") && version == OpenApiVersion.SWAGGER_2) {
            return "Write x-nullable.";
        }
        for (OpenApiVersion other : OpenApiVersion.values()) {
            OpenApiGrammar owner = OpenApiGrammar.of(other);
            if (owner.fields(kind).containsKey(name)) {
                boolean hasSchema = kind.equals("Parameter") || kind.equals("Header");
                String advice = hasSchema ? "move it under \"schema\"." : "write it this version's way.";
                return other.compareTo(version) > 0
                        ? "It came with " + owner + ": remove it, or move the spec to that version."
                        : "It belongs to " + owner + ": " + advice;
            }
        }
        return NameSuggestions.nearest(name, grammar.fields(kind).keySet())
                .filter(near -> NameSuggestions.distance(name, near) <= Math.max(2, name.length() / 3))
                .map(near -> "The nearest is \"" + near + "\". Correct it, or start its name with x-.")
                .orElse("Move it to where it belongs, or start its name with x-.");
    }

    void reportWrongType(SpecNode node, String type) {
        if (CHANGED_SINCE_DRAFT_7.contains(node.key()) && version.hasFullJsonSchema() && isInOlderDialect(node)) {
            return;
        }
        JsonNode value = node.value();
        String actual = value.isArray() ? "a list" : value.isObject() ? "an object" : Json.abbreviate(value);
        String message = nameOf(node) + " must be " + GrammarFieldTypes.describe(type) + " in " + grammar + ", but is "
                + actual + ". " + adviceForType(node, type);
        findings.add(SpecLintRule.WRONG_TYPE, node, message);
    }

    private String adviceForType(SpecNode node, String type) {
        JsonNode value = node.value();
        if (node.key().equals("required") && value.isBoolean()) {
            return "List the property's name under \"required\" in the object that holds it.";
        }
        if (node.key().equals("type") && value.isArray()) {
            return "Give one type, with nullable: true or oneOf for the others.";
        }
        if (node.key().startsWith("exclusiveM") && (value.isBoolean() || value.isNumber())) {
            return value.isBoolean()
                    ? "Give the bound itself here."
                    : "Give the bound as minimum or maximum, and true here.";
        }
        if (value.isNull()) {
            return type.contains("|null") ? "Put it in quotes." : "Give it a value, or remove it.";
        }
        boolean needsString = GrammarFieldTypes.describe(type).equals("a string");
        if (needsString && value.isValueNode() && !value.isTextual()) {
            return "Put it in quotes.";
        }
        return type.startsWith("[")
                ? "Start each item with a dash, or put them in brackets."
                : "Correct it, or remove it.";
    }

    void requireOneOf(SpecNode node, List<String> allowed) {
        String actual = node.value().asText();
        if (!allowed.contains(actual)) {
            String message = nameOf(node) + " cannot be " + quoted(actual) + " here. Use "
                    + (allowed.size() == 1 ? "" : "one of ") + String.join(", ", allowed) + ".";
            findings.add(SpecLintRule.INVALID_VALUE, node, message);
        }
    }

    private static String nameOf(SpecNode node) {
        SpecNode parent = node.parent();
        if (parent == null) {
            return "This file";
        }
        return parent.value().isArray() ? "Each item of " + quoted(parent.key()) : quoted(node.key());
    }

    private static boolean isInOlderDialect(SpecNode node) {
        for (SpecNode ancestor = node; ancestor != null; ancestor = ancestor.parent()) {
            if (ancestor.has("$schema")) {
                return !ancestor.text("$schema").contains("2020-12");
            }
        }
        return node.specRoot().text("jsonSchemaDialect").matches(".*(draft-0|2019-09).*");
    }
}
