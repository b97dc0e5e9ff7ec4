package dev.parley.mock.internal.stateful.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Generates resource ids that conform to the spec and are the same in every run. */
public final class ResourceIdGenerator {
    /** Ids start here, so that a page number, year or price in a recorded request is not mistaken for an id. */
    private static final long FIRST_ID = 700_000;

    private static final int MAX_ATTEMPTS = 200;

    private ResourceIdGenerator() {}

    public static JsonNode generate(
            RestResourceSchema schema, long serial, GenerationMode mode, Predicate<String> isTaken) {
        List<SchemaShape> shapes = schema.idShapes();
        for (int tries = 0; tries < MAX_ATTEMPTS; tries++) {
            long number = serial + (long) tries * (tries < MAX_ATTEMPTS / 2 ? 1 : InMemoryResourceStore.MAX_RESOURCES);
            Optional<JsonNode> id = numberOrUuid(shapes, number)
                    .or(() -> fromSchema(shapes, mode.withSeed(number).withoutExamples()));
            if (id.isPresent() && !isTaken.test(Json.text(id.get()))) {
                return id.get();
            }
        }
        throw new ParleyException(
                "No free id was found that is valid for both the path and the id of the resource. Give one, or check their schemas.");
    }

    /** Converts the id to the type of its field. Empty unless it is valid for both the field and the path. */
    public static Optional<JsonNode> coerce(JsonNode id, List<SchemaShape> shapes) {
        if (!shapes.stream()
                .allMatch(shape -> OperationSchemas.coerce(id, shape).isPresent())) {
            return Optional.empty();
        }
        return shapes.isEmpty() ? Optional.of(id) : OperationSchemas.coerce(id, shapes.get(0));
    }

    private static Optional<JsonNode> numberOrUuid(List<SchemaShape> shapes, long number) {
        String digits = Long.toString(number);
        String version3 = UUID.nameUUIDFromBytes(digits.getBytes(UTF_8)).toString();
        JsonNode uuid = TextNode.valueOf(version3.replaceFirst("^(.{14})3", "$14"));
        // A client may parse an id as a UUID even if only the spec's example looks like one.
        boolean isUuid = shapes.stream()
                .anyMatch(shape -> shape.hasFormat("uuid")
                        || shape.keyword("example").asText().matches("\\p{XDigit}{8}-[-\\p{XDigit}]{27}"));
        JsonNode sequential = Json.number(Long.toString(FIRST_ID + number));
        return Stream.of(isUuid ? uuid : sequential, sequential, uuid, Json.number(digits))
                .flatMap(id -> coerce(id, shapes).stream())
                .findFirst();
    }

    private static Optional<JsonNode> fromSchema(List<SchemaShape> shapes, GenerationMode mode) {
        for (SchemaShape shape : shapes) {
            try {
                Schema schema = OperationSchemas.schemaOf(shape).orElseThrow();
                JsonNode id = SchemaValueGenerator.of(mode).asText().generate(schema, "id");
                if (id.isValueNode()
                        && !Json.text(id).isEmpty()
                        && coerce(id, shapes).isPresent()) {
                    return coerce(id, shapes);
                }
            } catch (UnsatisfiableSchemaException e) {
                // The other schema may produce an id.
            }
        }
        return Optional.empty();
    }
}
