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
    ObjectNode writeSchema(ObservedValues observedValues, String name) {
        if (observedValues.isUnconstrained) {
            return Json.object();
        }
        List<ObjectNode> branches = new ArrayList<>();
        for (String type : observedValues.scalarTypes) {
            if (!type.equals("integer") || !observedValues.scalarTypes.contains("number")) {
                branches.add(writeScalar(type, observedValues, name));
            }
        }
        if (observedValues.items != null) {
            branches.add(Json.object().put("type", "array").set("items", writeSchema(observedValues.items, name)));
        }
        observedValues
                .observedObject()
                .ifPresent(observedObject -> branches.add(
                        componentNames.containsKey(observedObject)
                                ? Json.object()
                                        .put(
                                                "$ref",
                                                "#/components/schemas/"
                                                        + PercentEncoding.encode(
                                                                requireNonNull(componentNames.get(observedObject))))
                                : writeObject(observedObject)));
        if (branches.isEmpty() && observedValues.hasSecret) {
            return Json.object().put("format", "password");
        }
        if (branches.isEmpty() && observedValues.hasUnknownText) {
            branches.add(writeScalar("string", observedValues, name));
        }
        if (branches.isEmpty()) {
            return observedValues.hasNull ? Json.object().put("description", "Only null was seen.") : Json.object();
        }
        return dialect.union(branches, observedValues.hasNull);
    }

    ObjectNode writeObject(ObservedJsonObject observedObject) {
        ObjectNode schema = Json.object().put("type", "object");
        if (!observedObject.requiredFields().isEmpty()) {
            observedObject.requiredFields().forEach(schema.putArray("required")::add);
        }
        if (!observedObject.fields.isEmpty()) {
            ObjectNode properties = schema.putObject("properties");
            observedObject.fields.forEach((name, field) -> properties.set(name, writeSchema(field, name)));
        }
        if (observedObject.mapValues.count > 0) {
            return schema.set("additionalProperties", writeSchema(observedObject.mapValues, ""));
        }
        return observedObject.fields.isEmpty() ? schema.put("additionalProperties", true) : schema;
    }

    /** A secret gets the format {@code password}, so that fixtures made with this spec redact it too. */
    private ObjectNode writeScalar(String type, ObservedValues observedValues, String name) {
        ObjectNode schema = Json.object().put("type", type);
        if (type.equals("integer")
                && observedValues.integerBits >= Integer.SIZE
                && observedValues.integerBits < Long.SIZE) {
            return schema.put("format", "int64");
        }
        String format = observedValues.formats.size() == 1
                ? observedValues.formats.iterator().next()
                : "";
        if (!format.equals("binary") && sensitiveData.isSecretName(name)) {
            format = "password";
        }
        return type.equals("string") && !format.isEmpty() ? schema.put("format", format) : schema;
    }
}
