package dev.parley.interop.internal.infer.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.infer.traffic.TrafficPrivacyFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes observed values as a schema. {@code names} has the names of the objects that are components. */
record InferredSchemaWriter(
        OutputSchemaDialect dialect, TrafficPrivacyFilter sensitiveData, Map<ObservedJsonObject, String> names) {
    /** {@code name} is the name of the field or parameter, or empty. */
    ObjectNode writeSchema(ObservedValues observed, String name) {
        if (observed.isUnconstrained) {
            return Json.object();
        }
        List<ObjectNode> branches = new ArrayList<>();
        for (String type : observed.scalarTypes) {
            if (!type.equals("integer") || !observed.scalarTypes.contains("number")) {
                branches.add(writeScalar(type, observed, name));
            }
        }
        if (observed.items != null) {
            branches.add(Json.object().put("type", "array").set("items", writeSchema(observed.items, name)));
        }
        observed.object().map(this::writeObjectOrReference).ifPresent(branches::add);
        if (branches.isEmpty() && observed.hasSecret) {
            return Json.object().put("format", "password");
        }
        if (branches.isEmpty() && observed.hasUnknownText) {
            branches.add(writeScalar("string", observed, name));
        }
        if (branches.isEmpty()) {
            return observed.hasNull ? Json.object().put("description", "Only null was seen.") : Json.object();
        }
        return dialect.union(branches, observed.hasNull);
    }

    private ObjectNode writeObjectOrReference(ObservedJsonObject object) {
        String name = names.get(object);
        return name == null
                ? writeObject(object)
                : Json.object().put("$ref", "#/components/schemas/" + PercentEncoding.encode(name));
    }

    ObjectNode writeObject(ObservedJsonObject object) {
        ObjectNode schema = Json.object().put("type", "object");
        ObjectNode properties = Json.object();
        object.fields.forEach((name, field) -> properties.set(name, writeSchema(field, name)));
        Json.setIfAny(
                schema, "required", Json.array(object.requiredFields().stream().map(TextNode::valueOf)));
        Json.setIfAny(schema, "properties", properties);
        if (object.mapValues.count > 0) {
            return schema.set("additionalProperties", writeSchema(object.mapValues, ""));
        }
        return object.fields.isEmpty() ? schema.put("additionalProperties", true) : schema;
    }

    /** A secret gets the format {@code password}, so that fixtures made with this spec redact it too. */
    private ObjectNode writeScalar(String type, ObservedValues observed, String name) {
        ObjectNode schema = Json.object().put("type", type);
        if (type.equals("integer") && observed.integerBits >= Integer.SIZE && observed.integerBits < Long.SIZE) {
            return schema.put("format", "int64");
        }
        String format =
                observed.formats.size() == 1 ? observed.formats.iterator().next() : "";
        if (!format.equals("binary") && sensitiveData.isSecretName(name)) {
            format = "password";
        }
        return type.equals("string") && !format.isEmpty() ? schema.put("format", format) : schema;
    }
}
