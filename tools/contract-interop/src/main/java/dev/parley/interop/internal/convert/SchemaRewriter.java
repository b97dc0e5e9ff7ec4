package dev.parley.interop.internal.convert;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schemas;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Converts a schema's subschemas and references. {@link Respelling} converts its own keywords to the target version.
 */
final class SchemaRewriter {
    private static final Set<String> ONE = Set.of(
            "items",
            "additionalItems",
            "additionalProperties",
            "not",
            "if",
            "then",
            "else",
            "contains",
            "propertyNames",
            "unevaluatedItems",
            "unevaluatedProperties",
            "contentSchema");
    private static final Set<String> MANY = Set.of(
            "allOf",
            "oneOf",
            "anyOf",
            "prefixItems",
            "properties",
            "patternProperties",
            "dependentSchemas",
            "dependencies",
            "$defs",
            "definitions");
    private static final Set<String> LITERAL = Set.of("enum", "const", "default");

    /**
     * These are dropped. Every reference becomes a pointer from the root, so {@code $id} would change its base and
     * anchors are no longer used.
     */
    private static final Set<String> ADDRESSES = Set.of("$id", "$anchor", "$dynamicAnchor");

    private final Rewriter rewriter;
    private final Schemas meanings = new Schemas();

    SchemaRewriter(Rewriter rewriter) {
        this.rewriter = rewriter;
    }

    static boolean isMetaSchema(Node node) {
        return node.document().name().matches("https?://json-schema\\.org/.*");
    }

    JsonNode rewrite(Node schema) {
        if (schema.value().isBoolean() && rewriter.isTo30() && !schema.key().equals("additionalProperties")) {
            return schema.value().booleanValue() ? Json.object() : Json.object().set("not", Json.object());
        }
        return schema.value().isObject()
                ? rewrite(schema, keyword -> true)
                : schema.value().deepCopy();
    }

    /** Converts only some of a node's fields to a schema, as a Swagger parameter requires. */
    ObjectNode rewrite(Node schema, Predicate<String> isKeyword) {
        ObjectNode written = Json.object();
        Respelling respelling = new Respelling(rewriter, schema, written, meanings);
        for (Node keyword : schema.members()) {
            if (isKeyword.test(keyword.key()) && respelling.keeps(keyword)) {
                write(keyword, schema, written);
            }
        }
        if (schema.get("$dynamicRef").value().isTextual()) {
            Respelling.conjoin(written, Json.object().set("$ref", requireNonNull(written.remove("$dynamicRef"))));
            rewriter.remark(schema.get("$dynamicRef"), "This $dynamicRef is now a plain $ref to its initial target.");
        }
        return respelling.finish();
    }

    private void write(Node keyword, Node schema, ObjectNode written) {
        String name = keyword.key();
        if ((name.equals("$ref") || name.equals("$dynamicRef"))
                && keyword.value().isTextual()) {
            written.set(name, reference(keyword));
        } else if (name.equals("discriminator")) {
            written.set(name, discriminator(keyword, schema));
        } else if (MANY.contains(name) || (ONE.contains(name) && keyword.value().isArray())) {
            written.set(name, rewriter.each(keyword, child -> rewriter.rewrite(child, Kind.SCHEMA)));
        } else if (ONE.contains(name)) {
            written.set(name, rewriter.rewrite(keyword, Kind.SCHEMA));
        } else if (!ADDRESSES.contains(name)) {
            written.set(name, LITERAL.contains(name) ? keyword.value().deepCopy() : rewriter.data(keyword));
        }
    }

    private JsonNode reference(Node text) {
        Node target = text.target();
        // Throws if the reference is only a loop of references.
        target.resolved();
        return isMetaSchema(target) ? text.value() : rewriter.components().pending(target, Kind.SCHEMA);
    }

    private JsonNode discriminator(Node given, Node schema) {
        if (rewriter.isSwagger() && given.value().isTextual()) {
            return Json.object().set("propertyName", given.value());
        }
        if (!given.value().isObject()) {
            return given.value();
        }
        ObjectNode mapping = Json.object();
        Node named = given.document().all().root().get("components").get("schemas");
        for (Node entry : given.get("mapping").members()) {
            mapping.set(entry.key(), named.has(entry.value().asText()) ? entry.value() : reference(entry));
        }
        // A branch's name is its discriminator value, and a branch from another file may be renamed.
        for (Node branch : schema.get(schema.has("oneOf") ? "oneOf" : "anyOf").items()) {
            Node target = branch.isReference() ? branch.get("$ref").target() : branch;
            if (branch.isReference()
                    && !Components.isInEntry(target)
                    && !target.key().isEmpty()
                    && !mapping.has(target.key())) {
                mapping.set(target.key(), reference(branch.get("$ref")));
            }
        }
        ObjectNode written = rewriter.copy(given, Json.object(), field -> !field.equals("mapping"));
        return mapping.isEmpty() ? written : written.set("mapping", mapping);
    }
}
