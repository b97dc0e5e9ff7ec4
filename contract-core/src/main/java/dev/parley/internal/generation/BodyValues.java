package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.Examples.Example;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Payload;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Produces a body for one media type, from an example or generated data. The body is still valid after it is serialized
 * and parsed.
 */
final class BodyValues {
    private static final int TRIES = 6;

    private final Content content;
    private final Optional<MediaType> type;
    private final Mode mode;

    /** If the content declares a media range, {@code type} selects one media type from it. */
    BodyValues(Content content, Optional<MediaType> type, Mode mode) {
        this.content = content;
        this.type = type;
        this.mode = mode;
    }

    /** Returns the named example, or else the first valid one. Logs one warning for each invalid example. */
    Optional<Body> example(Optional<String> name) {
        List<Example> examples = name.isPresent()
                ? List.of(Examples.named(content, name.get()))
                : mode.usesExamples() && !mode.isMinimal() ? Examples.of(content) : List.of();
        for (Example example : examples) {
            Body body = body(unquoted(example.value()));
            Optional<String> objection = objectionTo(body);
            if (objection.isEmpty()) {
                return Optional.of(body);
            }
            example.place()
                    .warn("this example is not used, since it does not match its schema: " + objection.get() + ".");
        }
        return Optional.empty();
    }

    /** Many specs give a JSON example as a string that contains the JSON. */
    private JsonNode unquoted(JsonNode example) {
        Shape shape = content.schema().shape();
        String text = example.isTextual() ? example.textValue().strip() : "";
        if (content.mediaType().isJson() && !shape.mayBe("string") && (text.startsWith("{") || text.startsWith("["))) {
            try {
                return Json.parse(text);
            } catch (Malformed notJson) {
                return example;
            }
        }
        return example;
    }

    Body generated() {
        String objection = "";
        for (int i = 0; i < TRIES; i++) {
            Mode next = i == 0
                    ? mode
                    : i == 1
                            ? mode.withoutExamples()
                            : mode.withoutExamples().minimal().withSeed(mode.seed() + i - 2);
            Body body = body(value(next));
            Optional<String> found = isPlainJson(body) ? Optional.empty() : objectionTo(body);
            if (found.isEmpty()) {
                return body;
            }
            objection = found.get();
        }
        throw new Unsatisfiable(
                content.node().location(),
                "a body",
                "no value was found that is still valid when serialized as " + content.mediaType() + " (" + objection + ")");
    }

    private JsonNode value(Mode next) {
        MediaType declared = type.orElse(content.mediaType());
        Shape shape = content.schema().shape();
        boolean isJson = declared.isJson() || declared.isJsonLines() || declared.isRange();
        boolean isStructured = isJson || declared.isXml() || declared.isForm() || declared.isMultipart();
        boolean isFreeText = shape.types().isEmpty() || shape.types().equals(Set.of("string"));
        if (isFreeText && (declared.isEventStream() || declared.isXml())) {
            String sentence = Words.sentence(new Dice(next.seed()));
            JsonNode text =
                    TextNode.valueOf(declared.isXml() ? "<text>" + sentence + "</text>" : "data: " + sentence + "\n\n");
            if (content.schema().admits(text)) {
                return text;
            }
        }
        if (declared.isJson() && isFreeText && shape.hasFormat("binary")) {
            // These bytes are sent unchanged, and a client will parse them as JSON because of the media type.
            JsonNode json = TextNode.valueOf(Json.compact(TextNode.valueOf(Words.sentence(new Dice(next.seed())))));
            if (content.schema().admits(json)) {
                return json;
            }
        }
        Values values = isJson ? Values.of(next) : Values.of(next).asText();
        JsonNode value = values.generate(content.schema(), !isStructured && isFreeText ? "text" : "");
        return isStreamOfItems(declared) ? Json.array().add(value) : value;
    }

    private boolean isStreamOfItems(MediaType actual) {
        Shape shape = content.schema().shape();
        return (actual.isJsonLines() || actual.isEventStream())
                && !shape.mayBe("array")
                && (shape.mayBe("object") || !shape.mayBe("string"));
    }

    private Body body(JsonNode value) {
        MediaType actual = type.orElseGet(() ->
                content.mediaType().isRange() ? Bodies.write(content, value).mediaType() : content.mediaType());
        return new Body(
                content, actual, value.isArray() && isStreamOfItems(actual) ? Body.Kind.ITEMS : Body.Kind.WHOLE, value);
    }

    private static boolean isPlainJson(Body body) {
        return body.mediaType().isJson() && !body.value().isTextual();
    }

    /** Serializes, parses and validates the body. Returns the reason why a receiver would reject it, if any. */
    static Optional<String> objectionTo(Body body) {
        Body read = body;
        if (!isPlainJson(body)) {
            try {
                Payload payload = Bodies.write(body.content(), body.mediaType(), body.value());
                read = Bodies.read(body.content(), payload.mediaType(), payload.bytes());
            } catch (Malformed e) {
                return Optional.of(String.valueOf(e.getMessage()));
            }
        }
        Iterable<JsonNode> values = switch (read.kind()) {
            case WHOLE -> List.of(read.value());
            case ITEMS -> read.value();
            case OPAQUE -> List.of();
        };
        for (JsonNode value : values) {
            List<Mismatch> mismatches = body.content().schema().check(value);
            if (!mismatches.isEmpty()) {
                return Optional.of(
                        "at " + JsonPath.of(JsonPath.ROOT, mismatches.get(0).path()) + ", expected "
                                + mismatches.get(0).expected());
            }
        }
        return Optional.empty();
    }
}
