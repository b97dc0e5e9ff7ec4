package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import java.util.regex.Pattern;

/** Splits a Swagger parameter or header, which is its own schema, into OpenAPI 3's object and a schema. */
record SwaggerParameters(Rewriter rewriter) {
    private static final Pattern OWN =
            Pattern.compile("name|in|description|required|allowEmptyValue|deprecated|schema|x-(?!nullable$).*");

    ObjectNode parameter(Node given) {
        ObjectNode parameter =
                rewriter.copy(given, Json.object(), field -> OWN.matcher(field).matches() && !field.equals("schema"));
        spell(given, given.text("in").equals("query"), parameter);
        if (given.text("in").equals("header") && given.text("name").matches("(?i)accept|content-type|authorization")) {
            rewriter.remark(
                    given,
                    "OpenAPI 3 ignores a parameter named " + given.text("name") + ". "
                            + (!given.text("name").equalsIgnoreCase("authorization")
                                    ? "The media types of the bodies say what it may be."
                                    : given.flag("required")
                                            ? "A security scheme asks for the header instead."
                                            : "Describe it as a security scheme."));
        }
        return parameter.set(
                "schema",
                given.has("schema")
                        ? rewriter.rewrite(given.get("schema"), Kind.SCHEMA)
                        : rewriter.schemas()
                                .rewrite(given, field -> !OWN.matcher(field).matches()));
    }

    /** A form's field as a property. */
    ObjectNode property(Node field) {
        return rewriter.schemas().rewrite(field, name -> !name.matches("name|in|required|allowEmptyValue"));
    }

    /** Adds the style that spells a list as its {@code collectionFormat} does, where that is not OpenAPI 3's default. */
    void spell(Node given, boolean isInQueryOrForm, ObjectNode into) {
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
            rewriter.remark(
                    given.get("collectionFormat"),
                    "OpenAPI 3 has no style for \"" + format + "\" here, so commas now separate the items.");
        }
        if (given.get("items").has("collectionFormat")
                && given.get("items").text("type").equals("array")) {
            rewriter.remark(
                    given.get("items").get("collectionFormat"),
                    "OpenAPI 3 cannot say how a list in a list is spelled, so this is left out.");
        }
    }
}
