package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;

/** Splits a Swagger parameter or header, which has schema keywords itself, into an OpenAPI 3 object and a schema. */
record SwaggerParameterConverter(SpecVersionConverter converter) {
    private static final String OWN_FIELDS =
            "name|in|description|required|allowEmptyValue|deprecated|x-(?!nullable$).*";

    ObjectNode convertParameter(SpecNode entry) {
        SpecNode given = entry.resolved();
        String name = given.text("name");
        ObjectNode parameter = converter.copyFields(given, OWN_FIELDS);
        parameter.setAll(style(given, given.text("in").equals("query")));
        if (given.text("in").equals("header") && name.matches("(?i)accept|content-type|authorization")) {
            converter.warn(given, "OpenAPI 3 ignores a parameter named " + name + ". " + adviceForIgnored(given));
        }
        JsonNode schema = given.has("schema")
                ? converter.convert(given.get("schema"), OpenApiObjectKind.SCHEMA)
                : new SchemaVersionConverter(converter).convert(given, field -> !field.matches(OWN_FIELDS));
        return parameter.set("schema", schema);
    }

    private static String adviceForIgnored(SpecNode header) {
        if (!header.text("name").equalsIgnoreCase("authorization")) {
            return "The media types of the bodies define its values.";
        }
        return header.flag("required")
                ? "A security scheme requires the header instead."
                : "Describe it as a security scheme.";
    }

    /** Converts a form field to a schema property. */
    ObjectNode convertFormField(SpecNode field) {
        return new SchemaVersionConverter(converter)
                .convert(field, name -> !name.matches("name|in|required|allowEmptyValue"));
    }

    /** Returns the {@code style} that matches an array's {@code collectionFormat}, unless it is the default. */
    ObjectNode style(SpecNode given, boolean isInQueryOrForm) {
        if (!given.text("type").equals("array")) {
            return Json.object();
        }
        SpecNode declared = given.get("collectionFormat");
        String format = declared.exists() ? given.text("collectionFormat") : "csv";
        if (isInQueryOrForm ? format.equals("tsv") : !format.equals("csv")) {
            converter.warn(
                    declared, "OpenAPI 3 has no style for \"" + format + "\" here, so commas now separate the items.");
        }
        SpecNode nested = given.get("items").get("collectionFormat");
        if (nested.exists() && given.get("items").text("type").equals("array")) {
            converter.warn(nested, "OpenAPI 3 cannot describe how a nested array is serialized, so this is left out.");
        }
        String style = format.equals("ssv") ? "spaceDelimited" : format.equals("pipes") ? "pipeDelimited" : "form";
        boolean isDefault = !isInQueryOrForm || format.equals("multi");
        return isDefault ? Json.object() : Json.object().put("style", style).put("explode", false);
    }
}
