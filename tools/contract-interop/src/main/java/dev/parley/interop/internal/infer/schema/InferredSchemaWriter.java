package dev.parley.interop.internal.infer.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.infer.traffic.SensitiveDataDetector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes observed values as a schema.
 *
 * @param componentNames the names of the objects that are components
 */
record InferredSchemaWriter(
        OutputSchemaDialect dialect,
        SensitiveDataDetector sensitiveData,
        Map<ObservedJsonObject, String> componentNames) {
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
        observed.object()
                .ifPresent(object -> branches.add(
                        componentNames.containsKey(object)
                                ? Json.object()
                                        .put(
                                                "$ref",
                                                "#/components/schemas/"
                                                        + PercentEncoding.encode(
                                                                requireNonNull(componentNames.get(object))))
                                : writeObject(object)));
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

    ObjectNode writeObject(ObservedJsonObject object) {
        ObjectNode schema = Json.object().put("type", "object");
        if (!object.requiredFields().isEmpty()) {
            object.requiredFields().forEach(schema.putArray("required")::add);
        }
        if (!object.fields.isEmpty()) {
            ObjectNode properties = schema.putObject("properties");
            object.fields.forEach((name, field) -> properties.set(name, writeSchema(field, name)));
        }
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
