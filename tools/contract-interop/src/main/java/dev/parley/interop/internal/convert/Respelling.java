package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Schemas;
import java.util.List;
import java.util.Set;

/**
 * Converts the keywords of one schema to the target version, so that it allows the same values. Its subschemas are
 * already converted.
 */
record Respelling(Rewriter rewriter, Node source, ObjectNode written, Schemas meanings) {
    private static final Set<String> NOT_IN_30 = Set.of(
            "if",
            "then",
            "else",
            "contains",
            "minContains",
            "maxContains",
            "propertyNames",
            "patternProperties",
            "dependentSchemas",
            "dependentRequired",
            "dependencies",
            "unevaluatedItems",
            "unevaluatedProperties",
            "prefixItems",
            "additionalItems",
            "contentSchema");

    /** These keywords do not constrain values, or are used only by references, which are rewritten anyway. */
    private static final Set<String> NEEDLESS_IN_30 =
            Set.of("$defs", "definitions", "$schema", "$comment", "$vocabulary", "nullable");

    /** Whether a keyword is kept in the converted schema. Adds a warning if dropping it loses something. */
    boolean keeps(Node keyword) {
        String name = keyword.key();
        if (goesDown() && NOT_IN_30.contains(name)) {
            rewriter.remark(keyword, "OpenAPI 3.0 has no \"" + name + "\", so it is left out.");
            return false;
        }
        if (goesUp() && source.isReference() && !name.matches("\\$ref|title|description|x-.*")) {
            rewriter.remark(
                    keyword,
                    "\"" + name + "\" has no effect beside a $ref, but would in OpenAPI 3.1, so it is left out.");
            return false;
        }
        return !(goesDown() && NEEDLESS_IN_30.contains(name));
    }

    ObjectNode finish() {
        if (rewriter.isSwagger()) {
            leaveSwagger();
        }
        if (goesUp()) {
            return Upgrade.of(this);
        }
        return goesDown() || rewriter.isSwagger() ? Downgrade.of(this) : written;
    }

    /** Returns the source schema as Parley interprets it in a request or a response. */
    Schema meaning(Direction direction) {
        return meanings.at(source, direction);
    }

    /** Adds another schema to this schema's {@code allOf}. */
    static void conjoin(ObjectNode schema, JsonNode other) {
        (schema.get("allOf") instanceof ArrayNode all ? all : schema.putArray("allOf")).add(other);
    }

    private boolean goesUp() {
        return !rewriter.isTo30() && !rewriter.source().hasFullJsonSchema();
    }

    private boolean goesDown() {
        return rewriter.isTo30() && rewriter.source().hasFullJsonSchema();
    }

    private void leaveSwagger() {
        if (written.path("type").asText().equals("file")) {
            written.put("type", "string").put("format", "binary");
        }
        if (written.path("x-nullable").asBoolean() && !source.isReference()) {
            written.put("nullable", true);
        }
        written.remove(List.of("x-nullable", "collectionFormat"));
    }
}
