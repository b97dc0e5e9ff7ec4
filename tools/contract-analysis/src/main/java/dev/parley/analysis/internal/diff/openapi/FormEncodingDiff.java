package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.internal.diff.FixtureApiUsage;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.analysis.internal.diff.openapi.ParameterStyleDiff.Serialization;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Compares how the fields of a form or multipart request are encoded. */
final class FormEncodingDiff {
    private FormEncodingDiff() {}

    static void compareFields(ChangeReporter body, DeclaredContent old, DeclaredContent updated) {
        Set<String> kept = updated.schema().shape().propertyNames();
        for (String name : old.schema().shape().propertyNames()) {
            if (kept.contains(name) && !old.encoding(name).equals(updated.encoding(name))) {
                Predicate<FixtureApiUsage> sendsIt =
                        usage -> usage.body().map(value -> value.has(name)).orElse(true);
                compareField(body.inside(JsonPath.ROOT.child(name)).when(sendsIt), name, old, updated);
            }
        }
    }

    private static void compareField(ChangeReporter reporter, String name, DeclaredContent from, DeclaredContent to) {
        DeclaredContent.Encoding old = from.encoding(name);
        DeclaredContent.Encoding updated = to.encoding(name);
        SchemaShape before = from.schema().shape().property(name);
        SchemaShape after = to.schema().shape().property(name);
        SpecNode source = to.node().get("encoding").get(name);
        Serialization oldStyle = new Serialization(old.style(), old.explode(), before);
        Serialization newStyle = new Serialization(updated.style(), updated.explode(), after);
        reporter.reportStyle(ParameterStyleDiff.describeChange(oldStyle, newStyle), source);
        List<MediaType> allowed = updated.contentTypes();
        boolean usesDefault = old.contentTypes().isEmpty() && !allowed.isEmpty();
        for (MediaType type : usesDefault ? List.of(defaultContentType(before)) : old.contentTypes()) {
            if (!allowed.isEmpty() && allowed.stream().noneMatch(other -> other.matchScore(type) > 0)) {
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
        boolean isBytes = part.isBinary() || part.types().isEmpty();
        return MediaType.parse(
                isBytes ? "application/octet-stream" : part.mayBe("object") ? "application/json" : "text/plain");
    }
}
