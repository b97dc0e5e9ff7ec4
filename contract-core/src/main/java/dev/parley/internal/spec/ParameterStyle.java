package dev.parley.internal.spec;

import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecNode;

/** How a parameter serializes an array or object: OpenAPI's {@code style}, or Swagger's {@code collectionFormat}. */
public enum ParameterStyle {
    SIMPLE(","),
    LABEL(","),
    MATRIX(","),
    FORM(","),
    COOKIE(","),
    SPACE_DELIMITED(" "),
    PIPE_DELIMITED("|"),
    TAB_DELIMITED("\t"),
    DEEP_OBJECT(",");

    private final String delimiter;

    ParameterStyle(String delimiter) {
        this.delimiter = delimiter;
    }

    /** The separator between the items of a value that is not exploded. */
    public String delimiter() {
        return delimiter;
    }

    static ParameterStyle of(SpecNode parameter, ParameterLocation location) {
        return switch (parameter.text(parameter.has("collectionFormat") ? "collectionFormat" : "style")) {
            case "label" -> LABEL;
            case "matrix" -> MATRIX;
            case "cookie" -> COOKIE;
            case "spaceDelimited", "ssv" -> SPACE_DELIMITED;
            case "pipeDelimited", "pipes" -> PIPE_DELIMITED;
            case "tsv" -> TAB_DELIMITED;
            case "deepObject" -> DEEP_OBJECT;
            default -> location == ParameterLocation.PATH || location == ParameterLocation.HEADER ? SIMPLE : FORM;
        };
    }

    static boolean explodes(SpecNode parameter, ParameterStyle style) {
        if (parameter.specVersion() == OpenApiVersion.SWAGGER_2) {
            return parameter.text("collectionFormat").equals("multi");
        }
        boolean byDefault =
                style == COOKIE || (style == FORM && !parameter.text("style").equals("simple"));
        return parameter.has("explode") ? parameter.flag("explode") : byDefault;
    }
}
