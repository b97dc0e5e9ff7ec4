package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Converts a JSON Schema 2020-12 or Swagger schema to OpenAPI 3.0, where a schema has only one type and there is no
 * null type.
 */
final class Downgrade {
    private final Respelling respelling;
    private final Node source;
    private final ObjectNode schema;

    private Downgrade(Respelling respelling) {
        this.respelling = respelling;
        this.source = respelling.source();
        this.schema = respelling.written();
    }

    static ObjectNode of(Respelling respelling) {
        Downgrade downgrade = new Downgrade(respelling);
        if (!respelling.rewriter().isSwagger()) {
            downgrade.respellNewerKeywords();
        }
        downgrade.respellTuple();
        downgrade.respellTypes();
        return downgrade.schema;
    }

    private void respellNewerKeywords() {
        if (schema.has("$ref") && schema.size() > 1) {
            Respelling.conjoin(schema, Json.object().set("$ref", schema.remove("$ref")));
        }
        if (schema.has("const")) {
            ArrayNode only = Json.array().add(schema.remove("const"));
            if (schema.putIfAbsent("enum", only) != null) {
                Respelling.conjoin(schema, Json.object().set("enum", only));
            }
        }
        moveBound("minimum", "exclusiveMinimum", 1);
        moveBound("maximum", "exclusiveMaximum", -1);
        if (schema.remove("examples") instanceof ArrayNode examples
                && !examples.isEmpty()
                && (schema.putIfAbsent("example", examples.get(0)) != null || examples.size() > 1)) {
            remark("examples", "An OpenAPI 3.0 schema has one example, so the others are left out.");
        }
        respellContent();
        // additionalProperties and items apply to whatever patternProperties and prefixItems do not cover. Those two
        // are dropped, so these would apply to more than before.
        if (source.has("patternProperties")) {
            schema.remove("additionalProperties");
        }
        if (source.has("prefixItems")) {
            schema.remove("items");
        }
        Schema.CHOICES.forEach(this::foldNullBranch);
    }

    private void moveBound(String bound, String exclusive, int stricter) {
        if (schema.path(exclusive).isNumber()) {
            JsonNode limit = schema.remove(exclusive);
            if (!schema.path(bound).isNumber()
                    || schema.path(bound).decimalValue().compareTo(limit.decimalValue()) != stricter) {
                schema.put(exclusive, true).set(bound, limit);
            }
        }
    }

    private void respellContent() {
        JsonNode encoding = schema.remove("contentEncoding");
        JsonNode type = schema.remove("contentMediaType");
        if (encoding != null && !encoding.asText().equals("base64")) {
            remark("contentEncoding", "OpenAPI 3.0 has no encoding but base64, so this one is left out.");
        } else if (encoding != null || type != null) {
            schema.putIfAbsent("format", TextNode.valueOf(encoding != null ? "byte" : "binary"));
        }
        if (type != null && !type.asText().equals("application/octet-stream")) {
            remark("contentMediaType", "OpenAPI 3.0 has no \"contentMediaType\", so it is left out.");
        }
    }

    /** Replaces a null branch of {@code oneOf} or {@code anyOf} with {@code nullable}. */
    private void foldNullBranch(String choice) {
        List<Node> branches = source.get(choice).items();
        for (int i = 0; i < branches.size(); i++) {
            if (branches.size() > 1 && branches.get(i).text("type").equals("null") && admitsNull()) {
                ArrayNode others = (ArrayNode) schema.get(choice);
                others.remove(i);
                if (others.size() == 1 && !schema.has("discriminator")) {
                    Respelling.conjoin(schema, schema.remove(choice).get(0));
                }
                schema.put("nullable", true);
                return;
            }
        }
    }

    private void respellTuple() {
        if (schema.get("items") instanceof ArrayNode positions) {
            schema.set(
                    "items", positions.isEmpty() ? Json.object() : Json.object().set("anyOf", positions));
            remark("items", "OpenAPI 3.0 has no tuples, so each item may now match any of these schemas.");
        }
    }

    private void respellTypes() {
        JsonNode given = schema.path("type");
        if (given.isArray() || given.asText().equals("null")) {
            Set<String> types = new LinkedHashSet<>();
            (given.isArray() ? given : List.of(given)).forEach(type -> types.add(type.asText()));
            boolean isNullable = types.remove("null") && admitsNull();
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
            Respelling.conjoin(schema, holder);
        }
    }

    private boolean admitsNull() {
        return respelling.meaning(Direction.RESPONSE).admits(NullNode.instance);
    }

    private void remark(String keyword, String message) {
        respelling.rewriter().remark(source.get(keyword), message);
    }
}
