package dev.parley.mock.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Generates resource ids that conform to the spec and are the same in every run. */
final class Ids {
    /** Ids start here, so that a page number, year or price in a recorded request is not mistaken for an id. */
    private static final long BASE = 700_000;

    private static final int TRIES = 200;

    private Ids() {}

    static JsonNode make(Form form, long serial, Mode mode, Predicate<String> isTaken) {
        List<Shape> shapes = form.idShapes();
        for (int tries = 0; tries < TRIES; tries++) {
            long number = serial + (long) tries * (tries < TRIES / 2 ? 1 : Holdings.MOST_RESOURCES);
            Optional<JsonNode> id = plain(shapes, number)
                    .or(() -> generated(shapes, mode.withSeed(number).withoutExamples()));
            if (id.isPresent() && !isTaken.test(Json.text(id.get()))) {
                return id.get();
            }
        }
        throw new ParleyException(
                "No free id was found that is valid for both the path and the id of the resource. Give one, or check their schemas.");
    }

    /** Converts the id to the type of its field. Empty unless it is valid for both the field and the path. */
    static Optional<JsonNode> fitted(JsonNode id, List<Shape> shapes) {
        if (!shapes.stream().allMatch(shape -> Shapes.typed(id, shape).isPresent())) {
            return Optional.empty();
        }
        return shapes.isEmpty() ? Optional.of(id) : Shapes.typed(id, shapes.get(0));
    }

    private static Optional<JsonNode> plain(List<Shape> shapes, long number) {
        JsonNode uuid =
                TextNode.valueOf(UUID.nameUUIDFromBytes(Long.toString(number).getBytes(UTF_8))
                        .toString()
                        .replaceFirst("^(.{14})3", "$14"));
        // A client may parse an id as a UUID even if only the spec's example looks like one.
        boolean isUuid = shapes.stream()
                .anyMatch(shape -> shape.hasFormat("uuid")
                        || shape.keyword("example").asText().matches("\\p{XDigit}{8}-[-\\p{XDigit}]{27}"));
        JsonNode counted = Json.number(Long.toString(BASE + number));
        return Stream.of(isUuid ? uuid : counted, counted, uuid, Json.number(Long.toString(number)))
                .flatMap(id -> fitted(id, shapes).stream())
                .findFirst();
    }

    private static Optional<JsonNode> generated(List<Shape> shapes, Mode mode) {
        for (Shape shape : shapes) {
            try {
                JsonNode id =
                        Values.of(mode).asText().generate(Shapes.schemaOf(shape).orElseThrow(), "id");
                if (id.isValueNode()
                        && !Json.text(id).isEmpty()
                        && fitted(id, shapes).isPresent()) {
                    return fitted(id, shapes);
                }
            } catch (Unsatisfiable e) {
                // The other schema may produce an id.
            }
        }
        return Optional.empty();
    }
}
