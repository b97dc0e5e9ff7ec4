package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.Version;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Nearest;
import java.util.List;
import java.util.Set;

/** Reports what does not conform to the {@link Grammar}, with the most likely fix. */
final class Misfits {
    private static final Set<String> CHANGED_SINCE_DRAFT_7 = Set.of("items", "exclusiveMinimum", "exclusiveMaximum");

    private final Version version;
    private final Grammar grammar;
    private final Notes notes;

    Misfits(Version version, Notes notes) {
        this.version = version;
        this.grammar = Grammar.of(version);
        this.notes = notes;
    }

    void unknownField(Node field, String kind) {
        String name = Notes.quoted(field.key());
        // JSON Schema 2020-12 allows unknown keywords.
        if (kind.equals("Schema") && version.hasFullJsonSchema()) {
            notes.add(
                    LintRule.IGNORED_KEYWORD,
                    field,
                    name + " means nothing in an " + grammar + " schema. "
                            + (field.key().equals("nullable")
                                    ? field.value().asBoolean()
                                            ? "Add \"null\" to the type, as in type: [string, \"null\"]."
                                            : "Remove it."
                                    : mendName(field.key(), kind)));
        } else {
            notes.add(
                    LintRule.UNKNOWN_FIELD,
                    field,
                    name + " is not a field of this " + Grammar.noun(kind) + " in " + grammar + ". "
                            + mendName(field.key(), kind));
        }
    }

    private String mendName(String name, String kind) {
        if (name.equals("nullable") && version == Version.SWAGGER_2) {
            return "Write x-nullable.";
        }
        for (Version other : Version.values()) {
            if (Grammar.of(other).fields(kind).containsKey(name)) {
                return other.compareTo(version) > 0
                        ? "It came with " + Grammar.of(other) + ": remove it, or move the spec to that version."
                        : "It belongs to " + Grammar.of(other) + ": "
                                + (kind.equals("Parameter") || kind.equals("Header")
                                        ? "move it under \"schema\"."
                                        : "write it this version's way.");
            }
        }
        return Nearest.to(name, grammar.fields(kind).keySet())
                .filter(near -> Nearest.distance(name, near) <= Math.max(2, name.length() / 3))
                .map(near -> "The nearest is \"" + near + "\". Correct it, or start its name with x-.")
                .orElse("Move it to where it belongs, or start its name with x-.");
    }

    void wrongType(Node node, String type) {
        if (CHANGED_SINCE_DRAFT_7.contains(node.key()) && version.hasFullJsonSchema() && isInOlderDialect(node)) {
            return;
        }
        JsonNode value = node.value();
        String given = value.isArray() ? "a list" : value.isObject() ? "an object" : Json.brief(value);
        notes.add(
                LintRule.WRONG_TYPE,
                node,
                nameOf(node) + " must be " + FieldType.describe(type) + " in " + grammar + ", but is " + given + ". "
                        + mendType(node, type));
    }

    private String mendType(Node node, String type) {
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
        if (value.isValueNode()
                && !value.isTextual()
                && FieldType.describe(type).equals("a string")) {
            return "Put it in quotes.";
        }
        return type.startsWith("[")
                ? "Start each item with a dash, or put them in brackets."
                : "Correct it, or remove it.";
    }

    void requireOneOf(Node node, List<String> allowed) {
        String given = node.value().asText();
        if (!allowed.contains(given)) {
            notes.add(
                    LintRule.INVALID_VALUE,
                    node,
                    nameOf(node) + " cannot be " + Notes.quoted(given) + " here. Use "
                            + (allowed.size() == 1 ? "" : "one of ") + String.join(", ", allowed) + ".");
        }
    }

    private static String nameOf(Node node) {
        Node parent = node.parent();
        if (parent == null) {
            return "This file";
        }
        return parent.value().isArray() ? "Each item of " + Notes.quoted(parent.key()) : Notes.quoted(node.key());
    }

    private static boolean isInOlderDialect(Node node) {
        for (Node place = node; place != null; place = place.parent()) {
            if (place.has("$schema")) {
                return !place.text("$schema").contains("2020-12");
            }
        }
        return node.document().all().root().text("jsonSchemaDialect").matches(".*(draft-0|2019-09).*");
    }
}
