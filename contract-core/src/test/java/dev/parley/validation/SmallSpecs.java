package dev.parley.validation;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import java.util.stream.Collectors;

/** Builds small specs, and summarizes the validator's result for an exchange. */
public final class SmallSpecs {
    private SmallSpecs() {}

    /** A spec of this version whose other top-level keys are the given YAML. */
    public static Spec spec(String version, String yaml) {
        return Spec.parse((version.equals("2.0") ? "swagger" : "openapi") + ": \"" + version + "\"\n" + yaml
                + "\ninfo: {title: t, version: '1'}");
    }

    /** A spec with one operation, {@code POST /x}. */
    static Spec operation(String version, String flowYaml) {
        return spec(version, "paths: {/x: {post: {operationId: x, " + flowYaml + "}}}");
    }

    /** A spec in which {@code POST /x} accepts and returns JSON of the schema {@code Root}. */
    static Spec schemas(String version, String schemas) {
        String content = "content: {application/json: {schema: {$ref: '#/components/schemas/Root'}}}";
        return spec(
                version,
                "paths: {/x: {post: {operationId: x, requestBody: {" + content + "}, responses: {200: {description: d, "
                        + content + "}}}}}\n" + "components:\n  schemas:\n" + schemas.indent(4));
    }

    static Request post(String json) {
        return Request.of("POST", "/x").withBody("application/json", json);
    }

    /** Returns the code and location of each violation, with a question mark on a warning, or "ok". */
    public static String verdict(Validation validation) {
        return validation.violations().isEmpty()
                ? "ok"
                : validation.violations().stream()
                        .map(violation -> violation.code() + (violation.isWarning() ? "? " : " ") + violation.place())
                        .sorted()
                        .collect(Collectors.joining(", "));
    }

    public static String verdict(Spec spec, Request request) {
        return verdict(Validator.of(spec).validate(request));
    }

    static String verdict(Spec spec, Response response) {
        return verdict(Validator.of(spec).validate("x", response));
    }
}
