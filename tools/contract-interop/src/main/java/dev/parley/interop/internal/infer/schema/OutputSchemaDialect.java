package dev.parley.interop.internal.infer.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.ArrayList;
import java.util.List;

/** The OpenAPI version of an inferred spec. It decides how a schema allows several types or null. */
public enum OutputSchemaDialect {
    OPENAPI_3_0,
    OPENAPI_3_1;

    public static OutputSchemaDialect of(OpenApiSpec spec) {
        return spec.documents().version().hasFullJsonSchema() ? OPENAPI_3_1 : OPENAPI_3_0;
    }

    /** Returns the value for the {@code openapi} field. */
    public String version() {
        return this == OPENAPI_3_0 ? "3.0.3" : "3.1.0";
    }

    /** Returns a schema that allows any of one or more branches. It may reuse and change the given nodes. */
    public ObjectNode union(List<ObjectNode> branches, boolean allowsNull) {
        boolean areTyped = branches.stream().allMatch(branch -> branch.has("type") && !branch.has("$ref"));
        if (allowsNull && areTyped) {
            allowNull(branches.get(0));
        }
        List<ObjectNode> all = new ArrayList<>(branches);
        if (allowsNull && !areTyped && this == OPENAPI_3_1) {
            all.add(Json.object().put("type", "null"));
        }
        boolean isWrapped = allowsNull && !areTyped && this == OPENAPI_3_0;
        if (all.size() == 1 && !isWrapped) {
            return all.get(0);
        }
        ObjectNode schema = Json.object().set(all.size() == 1 ? "allOf" : "anyOf", Json.array(all.stream()));
        return isWrapped ? schema.put("nullable", true) : schema;
    }

    private void allowNull(ObjectNode typed) {
        JsonNode type = typed.path("type");
        if (this == OPENAPI_3_0) {
            typed.put("nullable", true);
        } else if (Json.values(type).noneMatch(name -> name.asText().equals("null"))) {
            ArrayNode types =
                    type instanceof ArrayNode list ? list : Json.array().add(type);
            typed.set("type", types.add("null"));
        }
    }
}
