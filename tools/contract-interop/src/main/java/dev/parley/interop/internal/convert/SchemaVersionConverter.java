package dev.parley.interop.internal.convert;

import static dev.parley.interop.internal.convert.OpenApiObjectKind.SCHEMA;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaKeywords.Role;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Converts a schema so that it allows the same values in the target version. */
record SchemaVersionConverter(SpecVersionConverter converter) {
    private static final Set<String> LITERAL_KEYWORDS = Set.of("enum", "const", "default");

    /** These are dropped: references become pointers from the root, so they need no anchor and no other base. */
    private static final Set<String> IDENTIFIER_KEYWORDS = Set.of("$id", "$anchor", "$dynamicAnchor");

    /** These keywords do not constrain values, or are used only by references, which are rewritten anyway. */
    private static final Set<String> NEEDLESS_IN_30 =
            Text.wordSet("$defs definitions $schema $comment $vocabulary nullable");

    static boolean isMetaSchema(SpecNode node) {
        return node.document().name().matches("https?://json-schema\\.org/.*");
    }

    /** Adds another schema to this schema's {@code allOf}. */
    static void addToAllOf(ObjectNode schema, JsonNode other) {
        (schema.get("allOf") instanceof ArrayNode all ? all : schema.putArray("allOf")).add(other);
    }

    JsonNode convert(SpecNode schema) {
        JsonNode value = schema.value();
        if (value.isBoolean() && converter.isTarget30() && !schema.key().equals("additionalProperties")) {
            return value.booleanValue() ? Json.object() : Json.object().set("not", Json.object());
        }
        return value.isObject() ? convert(schema, keyword -> true) : value.deepCopy();
    }

    /** Converts only some of a node's fields to a schema, as a Swagger parameter requires. */
    ObjectNode convert(SpecNode schema, Predicate<String> isKeyword) {
        ObjectNode converted = Json.object();
        for (SpecNode keyword : schema.members()) {
            String name = keyword.key();
            if (isKeyword.test(name) && shouldKeep(keyword, schema) && !IDENTIFIER_KEYWORDS.contains(name)) {
                converted.set(name, convertKeyword(keyword, schema));
            }
        }
        if (schema.get("$dynamicRef").value().isTextual()) {
            addToAllOf(converted, Json.object().set("$ref", requireNonNull(converted.remove("$dynamicRef"))));
            converter.warn(schema.get("$dynamicRef"), "This $dynamicRef is now a plain $ref to its initial target.");
        }
        if (converter.isSwagger()) {
            convertSwaggerKeywords(schema, converted);
        }
        if (converter.isUpgrade()) {
            return new SchemaUpgrader(converter, schema, converted).upgrade();
        }
        boolean needsDowngrade = converter.isDowngrade() || converter.isSwagger();
        return needsDowngrade ? new SchemaDowngrader(converter, schema, converted).downgrade() : converted;
    }

    /** Whether a keyword is kept in the converted schema. Adds a warning if dropping it loses something. */
    private boolean shouldKeep(SpecNode keyword, SpecNode schema) {
        String name = keyword.key();
        if (converter.isDowngrade() && NEEDLESS_IN_30.contains(name)) {
            return false;
        }
        if (converter.isDowngrade() && SchemaKeywords.isMissingFrom30(name) && !name.matches("const|examples")) {
            converter.warn(keyword, "OpenAPI 3.0 has no \"" + name + "\", so it is left out.");
            return false;
        }
        if (converter.isUpgrade() && schema.isReference() && !name.matches("\\$ref|title|description|x-.*")) {
            String reason = " has no effect beside a $ref, but would in OpenAPI 3.1, so it is left out.";
            converter.warn(keyword, "\"" + name + "\"" + reason);
            return false;
        }
        return true;
    }

    private JsonNode convertKeyword(SpecNode keyword, SpecNode schema) {
        String name = keyword.key();
        JsonNode value = keyword.value();
        if ((name.equals("$ref") || name.equals("$dynamicRef")) && value.isTextual()) {
            return convertReference(keyword);
        }
        if (name.equals("discriminator")) {
            return convertDiscriminator(keyword, schema);
        }
        if (SchemaKeywords.is(Role.SCHEMA, name)) {
            return value.isArray() ? converter.convertAll(keyword, SCHEMA) : converter.convert(keyword, SCHEMA);
        }
        if (SchemaKeywords.is(Role.SCHEMA_LIST, name) || SchemaKeywords.is(Role.SCHEMA_MAP, name)) {
            return converter.convertAll(keyword, SCHEMA);
        }
        return LITERAL_KEYWORDS.contains(name) ? value.deepCopy() : converter.copyData(keyword);
    }

    private static void convertSwaggerKeywords(SpecNode schema, ObjectNode converted) {
        if (converted.path("type").asText().equals("file")) {
            converted.put("type", "string").put("format", "binary");
        }
        if (converted.path("x-nullable").asBoolean() && !schema.isReference()) {
            converted.put("nullable", true);
        }
        converted.remove(List.of("x-nullable", "collectionFormat"));
    }

    private JsonNode convertReference(SpecNode text) {
        SpecNode target = text.referenceTarget();
        // Throws if the reference is only a loop of references.
        target.resolved();
        return isMetaSchema(target) ? text.value() : converter.components().pendingReference(target, SCHEMA);
    }

    private JsonNode convertDiscriminator(SpecNode given, SpecNode schema) {
        if (converter.isSwagger() && given.value().isTextual()) {
            return Json.object().set("propertyName", given.value());
        }
        if (!given.value().isObject()) {
            return given.value();
        }
        ObjectNode mapping = Json.object();
        SpecNode named = given.specRoot().get("components").get("schemas");
        for (SpecNode entry : given.get("mapping").members()) {
            mapping.set(entry.key(), named.has(entry.value().asText()) ? entry.value() : convertReference(entry));
        }
        // A branch's name is its discriminator value, and a branch from another file may be renamed.
        SpecNode branches = schema.get(schema.has("oneOf") ? "oneOf" : "anyOf");
        for (SpecNode branch : branches.items()) {
            SpecNode target = branch.isReference() ? branch.get("$ref").referenceTarget() : branch;
            boolean isExternal = branch.isReference() && !target.isInRootFile();
            if (isExternal && !target.key().isEmpty() && !mapping.has(target.key())) {
                mapping.set(target.key(), convertReference(branch.get("$ref")));
            }
        }
        return Json.setIfAny(converter.copyFieldsExcept(given, "mapping"), "mapping", mapping);
    }
}
