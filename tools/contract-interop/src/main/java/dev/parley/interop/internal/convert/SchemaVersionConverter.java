package dev.parley.interop.internal.convert;

import static dev.parley.interop.internal.convert.OpenApiObjectKind.SCHEMA;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.schema.SchemaKeywords;
import java.util.Set;
import java.util.function.Predicate;

/** Converts a schema's subschemas and references. {@link SchemaKeywordConverter} converts its own keywords. */
final class SchemaVersionConverter {
    private static final Set<String> LITERAL_KEYWORDS = Set.of("enum", "const", "default");

    /**
     * These are dropped. Every reference becomes a pointer from the root, so {@code $id} would change its base and
     * anchors are no longer used.
     */
    private static final Set<String> IDENTIFIER_KEYWORDS = Set.of("$id", "$anchor", "$dynamicAnchor");

    private final SpecVersionConverter converter;
    private final SchemaCache sourceSchemas = new SchemaCache();

    SchemaVersionConverter(SpecVersionConverter converter) {
        this.converter = converter;
    }

    static boolean isMetaSchema(SpecNode node) {
        return node.document().name().matches("https?://json-schema\\.org/.*");
    }

    JsonNode convert(SpecNode schema) {
        if (schema.value().isBoolean()
                && converter.isTarget30()
                && !schema.key().equals("additionalProperties")) {
            return schema.value().booleanValue() ? Json.object() : Json.object().set("not", Json.object());
        }
        return schema.value().isObject()
                ? convert(schema, keyword -> true)
                : schema.value().deepCopy();
    }

    /** Converts only some of a node's fields to a schema, as a Swagger parameter requires. */
    ObjectNode convert(SpecNode schema, Predicate<String> isKeyword) {
        ObjectNode converted = Json.object();
        SchemaKeywordConverter keywords = new SchemaKeywordConverter(converter, schema, converted, sourceSchemas);
        for (SpecNode keyword : schema.members()) {
            if (isKeyword.test(keyword.key()) && keywords.shouldKeep(keyword)) {
                convertKeyword(keyword, schema, converted);
            }
        }
        if (schema.get("$dynamicRef").value().isTextual()) {
            SchemaKeywordConverter.addToAllOf(
                    converted, Json.object().set("$ref", requireNonNull(converted.remove("$dynamicRef"))));
            converter.warn(schema.get("$dynamicRef"), "This $dynamicRef is now a plain $ref to its initial target.");
        }
        return keywords.finish();
    }

    private void convertKeyword(SpecNode keyword, SpecNode schema, ObjectNode converted) {
        String name = keyword.key();
        if ((name.equals("$ref") || name.equals("$dynamicRef"))
                && keyword.value().isTextual()) {
            converted.set(name, convertReference(keyword));
        } else if (name.equals("discriminator")) {
            converted.set(name, convertDiscriminator(keyword, schema));
        } else if (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_LIST, name)
                || SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_MAP, name)
                || (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA, name)
                        && keyword.value().isArray())) {
            converted.set(name, converter.convertEach(keyword, child -> converter.convert(child, SCHEMA)));
        } else if (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA, name)) {
            converted.set(name, converter.convert(keyword, SCHEMA));
        } else if (!IDENTIFIER_KEYWORDS.contains(name)) {
            converted.set(
                    name, LITERAL_KEYWORDS.contains(name) ? keyword.value().deepCopy() : converter.copyData(keyword));
        }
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
        SpecNode namedSchemas =
                given.document().documents().root().get("components").get("schemas");
        for (SpecNode entry : given.get("mapping").members()) {
            mapping.set(
                    entry.key(), namedSchemas.has(entry.value().asText()) ? entry.value() : convertReference(entry));
        }
        // A branch's name is its discriminator value, and a branch from another file may be renamed.
        for (SpecNode branch :
                schema.get(schema.has("oneOf") ? "oneOf" : "anyOf").items()) {
            SpecNode target = branch.isReference() ? branch.get("$ref").referenceTarget() : branch;
            if (branch.isReference()
                    && !target.isInRootFile()
                    && !target.key().isEmpty()
                    && !mapping.has(target.key())) {
                mapping.set(target.key(), convertReference(branch.get("$ref")));
            }
        }
        ObjectNode converted = converter.copyFields(given, Json.object(), field -> !field.equals("mapping"));
        return mapping.isEmpty() ? converted : converted.set("mapping", mapping);
    }
}
