package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compares how the fields of a form or multipart request are encoded. */
final class FormEncodingDiff {
    private FormEncodingDiff() {}

    static void compareFields(ChangeReporter body, DeclaredContent old, DeclaredContent updated) {
        Set<String> kept = updated.schema().shape().propertyNames();
        for (String name : old.schema().shape().propertyNames()) {
            if (kept.contains(name) && !old.encoding(name).equals(updated.encoding(name))) {
                ChangeReporter reporter = body.inside(JsonPath.member(JsonPath.ROOT, name))
                        .when(usage ->
                                usage.body().map(value -> value.has(name)).orElse(true));
                compareField(reporter, name, old, updated);
            }
        }
    }

    private static void compareField(
            ChangeReporter reporter, String name, DeclaredContent oldBody, DeclaredContent newBody) {
        DeclaredContent.Encoding old = oldBody.encoding(name);
        DeclaredContent.Encoding updated = newBody.encoding(name);
        SchemaShape before = oldBody.schema().shape().property(name);
        SchemaShape after = newBody.schema().shape().property(name);
        SpecNode source = newBody.node().get("encoding").get(name);
        reporter.reportStyle(
                ParameterStyleDiff.describeChange(
                        old.style(), old.explode(), before, updated.style(), updated.explode(), after),
                source);
        List<MediaType> allowed = updated.contentTypes();
        for (MediaType type : allowed.isEmpty()
                ? List.<MediaType>of()
                : old.contentTypes().isEmpty() ? List.of(defaultContentType(before)) : old.contentTypes()) {
            if (allowed.stream().noneMatch(other -> other.matchScore(type) > 0)) {
                reporter.report(SpecChangeCode.ENCODING_CHANGED, "It may no longer be sent as " + type + ".", source);
            }
        }
        for (Parameter header : updated.headers()) {
            Optional<Parameter> oldHeader = old.headers().stream()
                    .filter(other -> other.name().equalsIgnoreCase(header.name()))
                    .findFirst();
            if (header.required() && oldHeader.filter(Parameter::required).isEmpty()) {
                reporter.report(
                        SpecChangeCode.ENCODING_CHANGED, "Its part now needs the " + header + ".", header.node());
            }
            oldHeader.ifPresent(other -> SchemaDiff.ofParameter(reporter.inside(header), other, header)
                    .compareAsRequest(usage -> Optional.empty()));
        }
    }

    /** These defaults come from OpenAPI's Encoding Object. */
    private static MediaType defaultContentType(SchemaShape field) {
        SchemaShape part = field.mayBe("array") ? field.item(0) : field;
        return MediaType.parse(
                part.isBinary() || part.types().isEmpty()
                        ? "application/octet-stream"
                        : part.mayBe("object") ? "application/json" : "text/plain");
    }
}
