package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.regex.Pattern;

/** Splits a Swagger parameter or header, which has schema keywords itself, into an OpenAPI 3 object and a schema. */
record SwaggerParameterConverter(SpecVersionConverter converter) {
    private static final Pattern PARAMETER_FIELDS =
            Pattern.compile("name|in|description|required|allowEmptyValue|deprecated|schema|x-(?!nullable$).*");

    ObjectNode convertParameter(SpecNode given) {
        ObjectNode parameter = converter.copyFields(
                given, Json.object(), field -> PARAMETER_FIELDS.matcher(field).matches() && !field.equals("schema"));
        addStyle(given, given.text("in").equals("query"), parameter);
        if (given.text("in").equals("header") && given.text("name").matches("(?i)accept|content-type|authorization")) {
            converter.warn(
                    given,
                    "OpenAPI 3 ignores a parameter named " + given.text("name") + ". "
                            + (!given.text("name").equalsIgnoreCase("authorization")
                                    ? "The media types of the bodies define its values."
                                    : given.flag("required")
                                            ? "A security scheme requires the header instead."
                                            : "Describe it as a security scheme."));
        }
        JsonNode schema = given.has("schema")
                ? converter.convert(given.get("schema"), OpenApiObjectKind.SCHEMA)
                : converter
                        .schemas()
                        .convert(given, PARAMETER_FIELDS.asMatchPredicate().negate());
        return parameter.set("schema", schema);
    }

    /** Converts a form field to a schema property. */
    ObjectNode convertFormField(SpecNode field) {
        return converter.schemas().convert(field, name -> !name.matches("name|in|required|allowEmptyValue"));
    }

    /** Adds the {@code style} that matches an array's {@code collectionFormat}, unless it is the default. */
    void addStyle(SpecNode given, boolean isInQueryOrForm, ObjectNode into) {
        if (!given.text("type").equals("array")) {
            return;
        }
        String format = given.has("collectionFormat") ? given.text("collectionFormat") : "csv";
        if (isInQueryOrForm && !format.equals("multi")) {
            into.put(
                            "style",
                            format.equals("ssv") ? "spaceDelimited" : format.equals("pipes") ? "pipeDelimited" : "form")
                    .put("explode", false);
        }
        if (isInQueryOrForm ? format.equals("tsv") : !format.equals("csv")) {
            converter.warn(
                    given.get("collectionFormat"),
                    "OpenAPI 3 has no style for \"" + format + "\" here, so commas now separate the items.");
        }
        if (given.get("items").has("collectionFormat")
                && given.get("items").text("type").equals("array")) {
            converter.warn(
                    given.get("items").get("collectionFormat"),
                    "OpenAPI 3 cannot describe how a nested array is serialized, so this is left out.");
        }
    }
}
