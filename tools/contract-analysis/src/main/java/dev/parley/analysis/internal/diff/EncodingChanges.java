package dev.parley.analysis.internal.diff;

import dev.parley.internal.document.Node;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.wire.MediaType;
import java.util.List;
import java.util.Optional;

/** Compares how the fields of a form or multipart request are encoded. */
final class EncodingChanges {
    private EncodingChanges() {}

    static void find(Site body, Content old, Content now) {
        Shape before = old.schema().shape();
        Shape after = now.schema().shape();
        for (String name : before.propertyNames()) {
            if (after.propertyNames().contains(name) && !old.encoding(name).equals(now.encoding(name))) {
                Site site = body.at(body.where() + " " + JsonPath.member(JsonPath.ROOT, name))
                        .when(use -> use.body().map(value -> value.has(name)).orElse(true));
                compare(
                        site,
                        old.encoding(name),
                        before.property(name),
                        now.encoding(name),
                        after.property(name),
                        now.node().get("encoding").get(name));
            }
        }
    }

    private static void compare(
            Site site, Content.Encoding old, Shape before, Content.Encoding now, Shape after, Node source) {
        Spelling.change(old.style(), old.explode(), before, now.style(), now.explode(), after)
                .ifPresent(change -> site.report(Code.STYLE_CHANGED, "Its serialization changed " + change + ".", source));
        List<MediaType> allowed = now.contentTypes();
        for (MediaType type : allowed.isEmpty()
                ? List.<MediaType>of()
                : old.contentTypes().isEmpty() ? List.of(usualType(before)) : old.contentTypes()) {
            if (allowed.stream().noneMatch(other -> other.fit(type) > 0)) {
                site.report(Code.ENCODING_CHANGED, "It may no longer be sent as " + type + ".", source);
            }
        }
        for (Parameter header : now.headers()) {
            Optional<Parameter> known = old.headers().stream()
                    .filter(other -> other.name().equalsIgnoreCase(header.name()))
                    .findFirst();
            if (header.required() && known.filter(Parameter::required).isEmpty()) {
                site.report(Code.ENCODING_CHANGED, "Its part now needs the " + header + ".", header.node());
            }
            known.ifPresent(other -> SchemaChanges.ofParameter(site.at(site.where() + " " + header), other, header)
                    .inRequest(use -> Optional.empty()));
        }
    }

    /** These defaults come from OpenAPI's Encoding Object. */
    private static MediaType usualType(Shape field) {
        Shape part = field.mayBe("array") ? field.item(0) : field;
        return MediaType.parse(
                part.isBinary() || part.types().isEmpty()
                        ? "application/octet-stream"
                        : part.mayBe("object") ? "application/json" : "text/plain");
    }
}
