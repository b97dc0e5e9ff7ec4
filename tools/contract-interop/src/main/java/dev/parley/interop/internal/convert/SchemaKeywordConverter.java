package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.schema.SchemaKeywords;
import java.util.List;
import java.util.Set;

/** Converts one schema's keywords so that it allows the same values. Its subschemas are already converted. */
record SchemaKeywordConverter(
        SpecVersionConverter converter, SpecNode source, ObjectNode converted, SchemaCache sourceSchemas) {

    /** These keywords do not constrain values, or are used only by references, which are rewritten anyway. */
    private static final Set<String> NEEDLESS_IN_30 =
            Set.of("$defs", "definitions", "$schema", "$comment", "$vocabulary", "nullable");

    /** Whether a keyword is kept in the converted schema. Adds a warning if dropping it loses something. */
    boolean shouldKeep(SpecNode keyword) {
        String name = keyword.key();
        boolean isConverted = name.equals("const") || name.equals("examples");
        if (converter.isDowngrade()
                && SchemaKeywords.isMissingFrom30(name)
                && !isConverted
                && !NEEDLESS_IN_30.contains(name)) {
            converter.warn(keyword, "OpenAPI 3.0 has no \"" + name + "\", so it is left out.");
            return false;
        }
        if (isUpgrade() && source.isReference() && !name.matches("\\$ref|title|description|x-.*")) {
            converter.warn(
                    keyword,
                    "\"" + name + "\" has no effect beside a $ref, but would in OpenAPI 3.1, so it is left out.");
            return false;
        }
        return !(converter.isDowngrade() && NEEDLESS_IN_30.contains(name));
    }

    ObjectNode finish() {
        if (converter.isSwagger()) {
            convertSwaggerKeywords();
        }
        if (isUpgrade()) {
            return SchemaUpgrader.upgrade(this);
        }
        return converter.isDowngrade() || converter.isSwagger() ? SchemaDowngrader.downgrade(this) : converted;
    }

    /** Returns the source schema as Parley interprets it in a request or a response. */
    Schema sourceSchema(MessageDirection direction) {
        return sourceSchemas.at(source, direction);
    }

    /** Adds another schema to this schema's {@code allOf}. */
    static void addToAllOf(ObjectNode schema, JsonNode other) {
        (schema.get("allOf") instanceof ArrayNode all ? all : schema.putArray("allOf")).add(other);
    }

    private boolean isUpgrade() {
        return !converter.isTarget30() && !converter.sourceVersion().hasFullJsonSchema();
    }

    private void convertSwaggerKeywords() {
        if (converted.path("type").asText().equals("file")) {
            converted.put("type", "string").put("format", "binary");
        }
        if (converted.path("x-nullable").asBoolean() && !source.isReference()) {
            converted.put("nullable", true);
        }
        converted.remove(List.of("x-nullable", "collectionFormat"));
    }
}
