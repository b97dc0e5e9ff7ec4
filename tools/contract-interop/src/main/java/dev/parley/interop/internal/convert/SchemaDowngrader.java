package dev.parley.interop.internal.convert;

import static dev.parley.interop.internal.convert.SchemaVersionConverter.addToAllOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.SchemaKeywords;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Converts a JSON Schema 2020-12 or Swagger schema to OpenAPI 3.0, which has no type lists and no null type. */
record SchemaDowngrader(SpecVersionConverter converter, SpecNode source, ObjectNode schema) {
    ObjectNode downgrade() {
        if (!converter.isSwagger()) {
            convertNewerKeywords();
        }
        convertTuple();
        convertTypes();
        return schema;
    }

    private void convertNewerKeywords() {
        if (schema.has("$ref") && schema.size() > 1) {
            addToAllOf(schema, Json.object().set("$ref", schema.remove("$ref")));
        }
        if (schema.has("const")) {
            ArrayNode only = Json.array().add(schema.remove("const"));
            if (schema.putIfAbsent("enum", only) != null) {
                addToAllOf(schema, Json.object().set("enum", only));
            }
        }
        convertExclusiveBound("minimum", "exclusiveMinimum", 1);
        convertExclusiveBound("maximum", "exclusiveMaximum", -1);
        if (schema.remove("examples") instanceof ArrayNode examples
                && !examples.isEmpty()
                && (schema.putIfAbsent("example", examples.get(0)) != null || examples.size() > 1)) {
            warn("examples", "An OpenAPI 3.0 schema has one example, so the others are left out.");
        }
        convertContentKeywords();
        // additionalProperties and items apply to whatever patternProperties and prefixItems do not cover. Those two
        // are dropped, so these would apply to more than before.
        if (source.has("patternProperties")) {
            schema.remove("additionalProperties");
        }
        if (source.has("prefixItems")) {
            schema.remove("items");
        }
        SchemaKeywords.CHOICES.forEach(this::replaceNullBranch);
    }

    private void convertExclusiveBound(String bound, String exclusive, int stricter) {
        if (schema.path(exclusive).isNumber()) {
            JsonNode limit = schema.remove(exclusive);
            if (!schema.path(bound).isNumber()
                    || schema.path(bound).decimalValue().compareTo(limit.decimalValue()) != stricter) {
                schema.put(exclusive, true).set(bound, limit);
            }
        }
    }

    private void convertContentKeywords() {
        JsonNode encoding = schema.remove("contentEncoding");
        JsonNode type = schema.remove("contentMediaType");
        if (encoding != null && !encoding.asText().equals("base64")) {
            warn("contentEncoding", "OpenAPI 3.0 has no encoding but base64, so this one is left out.");
        } else if (encoding != null || type != null) {
            schema.putIfAbsent("format", TextNode.valueOf(encoding != null ? "byte" : "binary"));
        }
        if (type != null && !type.asText().equals("application/octet-stream")) {
            warn("contentMediaType", "OpenAPI 3.0 has no \"contentMediaType\", so it is left out.");
        }
    }

    /** Replaces a null branch of {@code oneOf} or {@code anyOf} with {@code nullable}. */
    private void replaceNullBranch(String choice) {
        List<SpecNode> branches = source.get(choice).items();
        for (int i = 0; i < branches.size(); i++) {
            if (branches.size() > 1 && branches.get(i).text("type").equals("null") && allowsNull()) {
                ArrayNode others = (ArrayNode) schema.get(choice);
                others.remove(i);
                if (others.size() == 1 && !schema.has("discriminator")) {
                    addToAllOf(schema, schema.remove(choice).get(0));
                }
                schema.put("nullable", true);
                return;
            }
        }
    }

    private void convertTuple() {
        if (schema.get("items") instanceof ArrayNode positions) {
            Json.setIfAny(schema.putObject("items"), "anyOf", positions);
            warn("items", "OpenAPI 3.0 has no tuples, so each item may now match any of these schemas.");
        }
    }

    private void convertTypes() {
        JsonNode given = schema.path("type");
        if (given.isArray() || given.asText().equals("null")) {
            Set<String> types = new LinkedHashSet<>();
            (given.isArray() ? given : List.of(given)).forEach(type -> types.add(type.asText()));
            boolean isNullable = types.remove("null") && allowsNull();
            setTypes(List.copyOf(types));
            if (isNullable) {
                schema.put("nullable", true);
            }
        }
        if (schema.path("type").asText().equals("array")) {
            schema.putIfAbsent("items", Json.object());
        }
    }

    private void setTypes(List<String> types) {
        if (types.size() == 1) {
            schema.put("type", types.get(0));
            return;
        }
        schema.remove("type");
        ObjectNode holder = schema.has(types.isEmpty() ? "enum" : "anyOf") ? Json.object() : schema;
        if (types.isEmpty()) {
            holder.putArray("enum").addNull();
        }
        for (String type : types) {
            ObjectNode branch = holder.withArray("/anyOf").addObject().put("type", type);
            if (type.equals("array")) {
                branch.putObject("items");
            }
        }
        if (!holder.equals(schema)) {
            addToAllOf(schema, holder);
        }
    }

    private boolean allowsNull() {
        return converter.sourceSchema(source, MessageDirection.RESPONSE).allows(NullNode.instance);
    }

    private void warn(String keyword, String message) {
        converter.warn(source.get(keyword), message);
    }
}
