package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Explains why no valid call can have an expected value. It never shows the value, which may be a secret. */
final class Obstacles {
    /** Parameters are compared as text, so "7" matches 7, and a single value matches a list with that value. */
    private final boolean isSpelled;

    private Obstacles(boolean isSpelled) {
        this.isSpelled = isSpelled;
    }

    static Optional<String> ofParameter(List<Parameter> named, JsonNode value) {
        return ofAll(named.stream()
                .map(parameter -> parameter.allowsEmpty() && Json.text(value).isEmpty()
                        ? Optional.<String>empty()
                        : new Obstacles(true).in(value, parameter.schema().shape(), parameter.name()))
                .toList());
    }

    /** A header that has several values is not checked. */
    static Optional<String> ofHeader(Endpoint endpoint, String name, JsonNode value) {
        return ofParameter(
                endpoint.parameters().stream()
                        .filter(parameter -> parameter.place() == Place.HEADER
                                && parameter.name().equalsIgnoreCase(name))
                        .filter(parameter -> !parameter.schema().shape().mayBe("array")
                                && !parameter.schema().shape().mayBe("object"))
                        .toList(),
                value);
    }

    static Optional<String> ofBody(Endpoint endpoint, JsonNode fields) {
        return ofAll(endpoint.requestBody().orElseThrow().contents().stream()
                .map(content -> ofContent(content, fields))
                .toList());
    }

    /** The schema of a stream may describe each of its items. */
    private static Optional<String> ofContent(Content content, JsonNode fields) {
        Shape shape = content.schema().shape();
        boolean isStream =
                content.mediaType().isJsonLines() || content.mediaType().isEventStream();
        Obstacles search = new Obstacles(false);
        return isStream && fields.isArray() && !shape.mayBe("array")
                ? search.inItems(fields, i -> shape, JsonPath.ROOT)
                : search.in(fields, shape, JsonPath.ROOT);
    }

    private static Optional<String> ofAll(List<Optional<String>> ways) {
        return ways.isEmpty() || ways.stream().anyMatch(Optional::isEmpty) ? Optional.empty() : ways.get(0);
    }

    /**
     * An object is checked field by field, because it may be partial. Sending a readOnly field causes only a warning.
     */
    private Optional<String> in(JsonNode value, Shape shape, String place) {
        if (shape.isBinary() || shape.schemas().stream().anyMatch(Schema::isHidden)) {
            return Optional.empty();
        }
        if (value.isObject() && (shape.mayBe("object") || shape.types().isEmpty())) {
            return value.properties().stream()
                    .flatMap(field ->
                            in(field.getValue(), shape.property(field.getKey()), JsonPath.member(place, field.getKey()))
                                    .stream())
                    .findFirst();
        }
        if (value.isArray() && (shape.mayBe("array") || shape.types().isEmpty())) {
            return inItems(value, shape::item, place);
        }
        List<JsonNode> readings = isSpelled ? readings(value) : List.of(value);
        if (readings.stream().anyMatch(shape::admits)) {
            return Optional.empty();
        }
        if (isSpelled && shape.mayBe("array") && !shape.item(0).mayBe("array")) {
            return in(value, shape.item(0), place);
        }
        JsonNode meant = readings.get(shape.mayBe("string") ? 0 : readings.size() - 1);
        return Optional.of("at " + place + " the spec expects "
                + shape.schemas().stream()
                        .flatMap(schema -> schema.check(meant).stream())
                        .map(Mismatch::expected)
                        .findFirst()
                        .orElse("something else"));
    }

    private Optional<String> inItems(JsonNode items, IntFunction<Shape> shapes, String place) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> in(items.get(i), shapes.apply(i), place + "[" + i + "]"))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Returns the value as text, and then that text parsed as JSON. */
    private static List<JsonNode> readings(JsonNode value) {
        JsonNode text = TextNode.valueOf(Json.text(value));
        try {
            return List.of(text, value.isTextual() && !value.asText().isBlank() ? Json.parse(value.asText()) : value);
        } catch (Malformed | LimitExceeded onlyText) {
            return List.of(text);
        }
    }
}
