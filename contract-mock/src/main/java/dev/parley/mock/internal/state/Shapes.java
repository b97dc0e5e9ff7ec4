package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.RequestBody;
import dev.parley.internal.wire.Accept;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and inspects the schemas of an operation's request and response bodies. */
final class Shapes {
    private static final Accept ANY = Accept.of(Headers.of());

    private Shapes() {}

    static Optional<Schema> ofRequest(Endpoint endpoint) {
        return best(endpoint.requestBody().map(RequestBody::contents).orElse(List.of()));
    }

    static Optional<Schema> ofSuccess(Endpoint endpoint) {
        return success(endpoint, endpoint.method().equals("POST"))
                .flatMap(endpoint::answer)
                .flatMap(answer -> best(answer.contents()));
    }

    /** Returns the success status, if the operation declares one. */
    static Optional<Integer> success(Endpoint endpoint, boolean isCreation) {
        if (isCreation && declares(endpoint, 201)) {
            return Optional.of(201);
        }
        int usual = endpoint.usualStatus();
        if (endpoint.answer(usual).isEmpty()) {
            return Optional.empty();
        }
        return usual == 201 && declares(endpoint, 204)
                ? Optional.of(204)
                : Optional.of(usual).filter(status -> status / 100 == 2);
    }

    static boolean declares(Endpoint endpoint, int status) {
        return endpoint.answers().stream().anyMatch(answer -> answer.key().equals(Integer.toString(status)));
    }

    /** Returns the schema that was declared for the shape. */
    static Optional<Schema> schemaOf(Shape shape) {
        return shape.schemas().stream().findFirst();
    }

    static boolean mayBeObject(Shape shape) {
        return shape.mayBe("object") || (shape.types().isEmpty() && !shape.isBinary());
    }

    static boolean isHidden(Shape shape) {
        return schemaOf(shape).filter(Schema::isHidden).isPresent();
    }

    static boolean requires(Shape shape, String property) {
        for (Schema schema : shape.schemas()) {
            for (JsonNode name : schema.keywords().path("required")) {
                if (name.asText().equals(property)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the first form of the value that the shape allows: unchanged, as text, or as a number. */
    static Optional<JsonNode> typed(JsonNode value, Shape shape) {
        String text = Json.text(value);
        return Stream.of(value, TextNode.valueOf(text), text.matches("0|-?[1-9]\\d{0,30}") ? Json.number(text) : value)
                .filter(shape::admits)
                .findFirst();
    }

    private static Optional<Schema> best(List<Content> contents) {
        return ANY.rank(contents).stream()
                .filter(Content::hasSchema)
                .map(Content::schema)
                .findFirst();
    }
}
