package dev.parley.interop.internal.infer.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import dev.parley.interop.internal.infer.traffic.Privacy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes observed values as a schema.
 *
 * @param componentNames the names of the objects that are components
 */
record SchemaWriter(Dialect dialect, Privacy privacy, Map<Struct, String> names) {
    /** {@code name} is the name of the field or parameter, or empty. */
    ObjectNode schema(Seen seen, String name) {
        if (seen.isOpen) {
            return Json.object();
        }
        List<ObjectNode> branches = new ArrayList<>();
        for (String type : seen.scalars) {
            if (!type.equals("integer") || !seen.scalars.contains("number")) {
                branches.add(scalar(type, seen, name));
            }
        }
        if (seen.items != null) {
            branches.add(Json.object().put("type", "array").set("items", schema(seen.items, name)));
        }
        seen.struct()
                .ifPresent(struct -> branches.add(
                        names.containsKey(struct)
                                ? Json.object()
                                        .put(
                                                "$ref",
                                                "#/components/schemas/"
                                                        + Percent.encode(requireNonNull(names.get(struct))))
                                : object(struct)));
        if (branches.isEmpty() && seen.hasSecret) {
            return Json.object().put("format", "password");
        }
        if (branches.isEmpty() && seen.hasBlankText) {
            branches.add(scalar("string", seen, name));
        }
        if (branches.isEmpty()) {
            return seen.hasNull ? Json.object().put("description", "Only null was seen.") : Json.object();
        }
        return dialect.either(branches, seen.hasNull);
    }

    ObjectNode object(Struct struct) {
        ObjectNode schema = Json.object().put("type", "object");
        if (!struct.required().isEmpty()) {
            struct.required().forEach(schema.putArray("required")::add);
        }
        if (!struct.fields.isEmpty()) {
            ObjectNode properties = schema.putObject("properties");
            struct.fields.forEach((name, field) -> properties.set(name, schema(field, name)));
        }
        if (struct.others.count > 0) {
            return schema.set("additionalProperties", schema(struct.others, ""));
        }
        return struct.fields.isEmpty() ? schema.put("additionalProperties", true) : schema;
    }

    /** A secret gets the format {@code password}, so that fixtures made with this spec redact it too. */
    private ObjectNode scalar(String type, Seen seen, String name) {
        ObjectNode schema = Json.object().put("type", type);
        if (type.equals("integer") && seen.integerBits >= Integer.SIZE && seen.integerBits < Long.SIZE) {
            return schema.put("format", "int64");
        }
        String format = seen.formats.size() == 1 ? seen.formats.iterator().next() : "";
        if (!format.equals("binary") && privacy.isSecretName(name)) {
            format = "password";
        }
        return type.equals("string") && !format.isEmpty() ? schema.put("format", format) : schema;
    }
}
