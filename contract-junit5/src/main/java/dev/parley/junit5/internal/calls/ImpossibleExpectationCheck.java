package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Explains why no valid call can have an expected value. It never shows the value, which may be a secret. */
final class ImpossibleExpectationCheck {
    /** Parameters are compared as text, so "7" matches 7, and a single value matches a list with that value. */
    private final boolean comparesAsText;

    private ImpossibleExpectationCheck(boolean comparesAsText) {
        this.comparesAsText = comparesAsText;
    }

    static Optional<String> ofParameter(List<Parameter> named, JsonNode value) {
        return ifAllImpossible(named.stream()
                .map(parameter -> parameter.allowsEmpty() && Json.text(value).isEmpty()
                        ? Optional.<String>empty()
                        : new ImpossibleExpectationCheck(true).check(value, parameter.shape(), parameter.name()))
                .toList());
    }

    /** A header that has several values is not checked. */
    static Optional<String> ofHeader(List<Parameter> named, JsonNode value) {
        List<Parameter> headers = named.stream()
                .filter(parameter -> parameter.location() == ParameterLocation.HEADER)
                .filter(header ->
                        !header.shape().mayBe("array") && !header.shape().mayBe("object"))
                .toList();
        return ofParameter(headers, value);
    }

    static Optional<String> ofBody(Endpoint endpoint, JsonNode fields) {
        return ifAllImpossible(endpoint.requestBody().orElseThrow().contents().stream()
                .map(content -> ofContent(content, fields))
                .toList());
    }

    /** The schema of a stream may describe each of its items. */
    private static Optional<String> ofContent(DeclaredContent content, JsonNode fields) {
        SchemaShape shape = content.schema().shape();

        ImpossibleExpectationCheck valueCheck = new ImpossibleExpectationCheck(false);
        return content.mediaType().isStream() && fields.isArray() && !shape.mayBe("array")
                ? valueCheck.checkItems(fields, i -> shape, JsonPath.ROOT_TEXT)
                : valueCheck.check(fields, shape, JsonPath.ROOT_TEXT);
    }

    private static Optional<String> ifAllImpossible(List<Optional<String>> reasons) {
        return reasons.isEmpty() || reasons.stream().anyMatch(Optional::isEmpty) ? Optional.empty() : reasons.get(0);
    }

    /** An object may be partial, so it is checked field by field. Sending a readOnly field causes only a warning. */
    private Optional<String> check(JsonNode value, SchemaShape shape, String location) {
        if (shape.isBinary() || shape.schemas().stream().anyMatch(Schema::isHidden)) {
            return Optional.empty();
        }
        if (value.isObject() && (shape.mayBe("object") || shape.types().isEmpty())) {
            return value.properties().stream()
                    .map(Map.Entry::getKey)
                    .flatMap(name ->
                            check(value.get(name), shape.property(name), JsonPath.member(location, name)).stream())
                    .findFirst();
        }
        if (value.isArray() && (shape.mayBe("array") || shape.types().isEmpty())) {
            return checkItems(value, shape::item, location);
        }
        List<JsonNode> interpretations = comparesAsText ? interpretations(value) : List.of(value);
        if (interpretations.stream().anyMatch(shape::allows)) {
            return Optional.empty();
        }
        if (comparesAsText && shape.mayBe("array") && !shape.item(0).mayBe("array")) {
            return check(value, shape.item(0), location);
        }
        JsonNode intended = interpretations.get(shape.mayBe("string") ? 0 : interpretations.size() - 1);
        return Optional.of("at " + location + " the spec expects "
                + shape.schemas().stream()
                        .flatMap(schema -> schema.validate(intended).stream())
                        .map(SchemaMismatch::expected)
                        .findFirst()
                        .orElse("something else"));
    }

    private Optional<String> checkItems(JsonNode items, IntFunction<SchemaShape> shapes, String location) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> check(items.get(i), shapes.apply(i), JsonPath.member(location, i)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Returns the value as text, and then that text parsed as JSON. */
    private static List<JsonNode> interpretations(JsonNode value) {
        JsonNode text = TextNode.valueOf(Json.text(value));
        try {
            return List.of(text, value.isTextual() && !value.asText().isBlank() ? Json.parse(value.asText()) : value);
        } catch (MalformedTextException | InputLimitException onlyText) {
            return List.of(text);
        }
    }
}
