package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.SchemaKeywords;
import java.util.List;
import java.util.Optional;

/** Converts a Swagger or OpenAPI 3.0 schema to JSON Schema 2020-12. */
record SchemaUpgrader(SpecVersionConverter converter, SpecNode source, ObjectNode schema) {
    ObjectNode upgrade() {
        convertExclusiveBound("minimum", "exclusiveMinimum");
        convertExclusiveBound("maximum", "exclusiveMaximum");
        if (schema.path("items").isArray()) {
            schema.set("prefixItems", schema.remove("items"));
            Optional.ofNullable(schema.remove("additionalItems")).ifPresent(rest -> schema.set("items", rest));
        }
        if (schema.has("example") && !schema.has("examples")) {
            schema.putArray("examples").add(schema.remove("example"));
        }
        JsonNode nullable = schema.remove("nullable");
        if (nullable == null || !nullable.asBoolean()) {
            return schema;
        }
        if (converter.sourceSchema(source, MessageDirection.REQUEST).isNullableComposition()) {
            return addNullBranch();
        }
        JsonNode type = schema.path("type");
        if (type.isTextual() && !type.asText().equals("null")) {
            schema.putArray("type").add(type).add("null");
        } else if (type instanceof ArrayNode types
                && Json.values(types).noneMatch(one -> one.asText().equals("null"))) {
            types.add("null");
        }
        return schema;
    }

    private void convertExclusiveBound(String bound, String exclusive) {
        if (schema.path(exclusive).isBoolean() && schema.remove(exclusive).booleanValue() && schema.has(bound)) {
            schema.set(exclusive, schema.remove(bound));
        }
    }

    /** Next to a composition, {@code nullable} allows null even if no subschema does, so it needs its own branch. */
    private ObjectNode addNullBranch() {
        ObjectNode outer = Json.object();
        ObjectNode inner = Json.object();
        for (String name : Json.keys(schema)) {
            boolean isAnnotation = SchemaKeywords.is(SchemaKeywords.Role.ANNOTATION, name) || name.startsWith("x-");
            (isAnnotation ? outer : inner).set(name, schema.get(name));
        }
        // A subschema's readOnly or writeOnly applies through allOf but not through anyOf, so the outer schema needs
        // it.
        for (MessageDirection direction : List.of(MessageDirection.REQUEST, MessageDirection.RESPONSE)) {
            if (converter.sourceSchema(source, direction).isHidden()) {
                outer.put(direction.hidingKeyword(), true);
            }
        }
        ArrayNode branches = outer.putArray("anyOf");
        if (inner.size() == 1 && inner.get("anyOf") instanceof ArrayNode own) {
            branches.addAll(own);
        } else {
            branches.add(inner.size() == 1 && inner.path("allOf").size() == 1 ? inner.at("/allOf/0") : inner);
        }
        branches.addObject().put("type", "null");
        return outer;
    }
}
