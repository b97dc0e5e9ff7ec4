package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.data.SampleWordLists;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.SpecExamples;
import dev.parley.internal.generation.value.SpecExamples.Example;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Produces a body for one media type, from an example or generated data. The body is still valid after it is serialized
 * and parsed.
 *
 * @param type selects one media type, if the content declares a media range
 */
record BodyGenerator(DeclaredContent content, Optional<MediaType> type, GenerationMode mode) {
    private static final int MAX_ATTEMPTS = 6;

    /** Returns the named example, or else the first valid one. Logs one warning for each invalid example. */
    Optional<DecodedBody> fromExample(Optional<String> name) {
        List<Example> examples = name.isPresent()
                ? List.of(SpecExamples.named(content, name.get()))
                : mode.usesExamples() && !mode.isMinimal() ? SpecExamples.of(content) : List.of();
        for (Example example : examples) {
            DecodedBody body = toBody(parseIfJsonString(example.value()));
            Optional<String> problem = validateRoundTrip(body);
            if (problem.isEmpty()) {
                return Optional.of(body);
            }
            example.node().warn("this example is not used, since it does not match its schema: " + problem.get() + ".");
        }
        return Optional.empty();
    }

    /** Many specs give a JSON example as a string that contains the JSON. */
    private JsonNode parseIfJsonString(JsonNode example) {
        SchemaShape shape = content.schema().shape();
        String text = example.isTextual() ? example.textValue().strip() : "";
        if (content.mediaType().isJson() && !shape.mayBe("string") && (text.startsWith("{") || text.startsWith("["))) {
            try {
                return Json.parse(text);
            } catch (MalformedTextException notJson) {
                return example;
            }
        }
        return example;
    }

    DecodedBody generate() {
        String problem = "";
        for (int i = 0; i < MAX_ATTEMPTS; i++) {
            DecodedBody body = toBody(generateValue(mode.forAttempt(i, 2)));
            Optional<String> found = isPlainJson(body) ? Optional.empty() : validateRoundTrip(body);
            if (found.isEmpty()) {
                return body;
            }
            problem = found.get();
        }
        String reason = "no value was found that is still valid when serialized as " + content.mediaType();
        throw new UnsatisfiableSchemaException(content.node().location(), "a body", reason + " (" + problem + ")");
    }

    private JsonNode generateValue(GenerationMode attemptMode) {
        MediaType declared = type.orElse(content.mediaType());
        SchemaShape shape = content.schema().shape();
        boolean isJson = declared.isJson() || declared.isJsonLines() || declared.isRange();
        boolean isStructured = isJson || declared.isXml() || declared.isForm() || declared.isMultipart();
        boolean isFreeText = shape.types().isEmpty() || shape.types().equals(Set.of("string"));
        if (isFreeText && (declared.isEventStream() || declared.isXml())) {
            TextNode text = sentenceAs(declared.isXml() ? "<text>%s</text>" : "data: %s\n\n", attemptMode);
            if (content.schema().allows(text)) {
                return text;
            }
        }
        if (declared.isJson() && isFreeText && shape.hasFormat("binary")) {
            // These bytes are sent unchanged, and a client will parse them as JSON because of the media type.
            TextNode json = sentenceAs("\"%s\"", attemptMode);
            if (content.schema().allows(json)) {
                return json;
            }
        }
        SchemaValueGenerator generator = SchemaValueGenerator.of(attemptMode);
        JsonNode value = (isJson ? generator : generator.asText())
                .generate(content.schema(), !isStructured && isFreeText ? "text" : "");
        return isStreamOfItems(declared) ? Json.array().add(value) : value;
    }

    private static TextNode sentenceAs(String format, GenerationMode mode) {
        return TextNode.valueOf(format.replace("%s", SampleWordLists.sentence(new SeededRandom(mode.seed()))));
    }

    private boolean isStreamOfItems(MediaType actual) {
        SchemaShape shape = content.schema().shape();
        return actual.isStream() && !shape.mayBe("array") && (shape.mayBe("object") || !shape.mayBe("string"));
    }

    private DecodedBody toBody(JsonNode value) {
        MediaType actual = type.orElseGet(() ->
                content.mediaType().isRange() ? BodyCodec.write(content, value).mediaType() : content.mediaType());
        boolean isItems = value.isArray() && isStreamOfItems(actual);
        return new DecodedBody(content, actual, isItems ? DecodedBody.Kind.ITEMS : DecodedBody.Kind.WHOLE, value);
    }

    private static boolean isPlainJson(DecodedBody body) {
        return body.mediaType().isJson() && !body.value().isTextual();
    }

    /** Serializes, parses and validates the body. Returns the reason why a receiver would reject it, if any. */
    static Optional<String> validateRoundTrip(DecodedBody body) {
        DecodedBody read = body;
        if (!isPlainJson(body)) {
            try {
                EncodedBody encoded = body.encode();
                read = BodyCodec.read(body.content(), encoded.mediaType(), encoded.bytes());
            } catch (MalformedTextException e) {
                return Optional.of(String.valueOf(e.getMessage()));
            }
        }
        Iterable<JsonNode> values = switch (read.kind()) {
            case WHOLE -> List.of(read.value());
            case ITEMS -> read.value();
            case OPAQUE -> List.of();
        };
        for (JsonNode value : values) {
            List<SchemaMismatch> mismatches = body.content().schema().validate(value);
            if (!mismatches.isEmpty()) {
                SchemaMismatch first = mismatches.get(0);
                return Optional.of("at " + first.path() + ", expected " + first.expected());
            }
        }
        return Optional.empty();
    }
}
