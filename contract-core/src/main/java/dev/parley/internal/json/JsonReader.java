package dev.parley.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.JsonLineNumbers.ArrayWithLines;
import dev.parley.internal.json.JsonLineNumbers.ObjectWithLines;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Builds a JSON tree from Jackson's tokens. It avoids {@code ObjectMapper}, which is slow to start. */
final class JsonReader {
    /** This class checks depth and size itself, to give its own error messages. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(InputLimits.FILE_BYTES)
                    .maxNumberLength(InputLimits.NUMBER_DIGITS)
                    .build())
            .build();

    private final JsonParser parser;
    private final boolean isFile;
    private int valueCount;

    private JsonReader(JsonParser parser, boolean isFile) {
        this.parser = parser;
        this.isFile = isFile;
    }

    static JsonNode read(byte[] bytes) {
        try (JsonParser parser = FACTORY.createParser(bytes)) {
            return new JsonReader(parser, false).readDocument();
        } catch (IOException e) {
            throw new MalformedTextException("text that is not valid Unicode");
        }
    }

    /** If {@code isFile} is set, line numbers are recorded and the limit on the number of values does not apply. */
    static JsonNode read(String text, boolean isFile) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonReader(parser, isFile).readDocument();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonNode readDocument() throws IOException {
        try {
            JsonNode value = readValue(parser.nextToken(), 0);
            if (parser.nextToken() != null) {
                throw new MalformedTextException(line(), "more text after the JSON value");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new MalformedTextException(parser.currentLocation().getLineNr(), "invalid JSON (" + reason(e) + ")");
        }
    }

    /** Returns Jackson's message without the quoted input, which may be secret, and its advice to programmers. */
    private static String reason(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (message.startsWith("Unrecognized token") || message.startsWith("Non-standard token")) {
            return "a word without quotes";
        }
        if (message.startsWith("Unexpected end-of-input")) {
            return "it ends too early";
        }
        return message.replaceAll(" \\(code \\d+[^)]*\\)|(?s)( \\(for |, from `| \\(not recognized|: enable `).*", "");
    }

    private JsonNode readValue(@Nullable JsonToken token, int depth) throws IOException {
        if (token == null) {
            throw new MalformedTextException(line(), "no JSON value");
        }
        if (!isFile && ++valueCount > InputLimits.BODY_VALUES) {
            throw InputLimits.tooManyValues("the JSON");
        }
        if (token.isStructStart() && depth >= InputLimits.DEPTH) {
            throw InputLimits.tooDeep("the JSON");
        }
        return switch (token) {
            case START_OBJECT -> readObject(depth + 1);
            case START_ARRAY -> readArray(depth + 1);
            case VALUE_STRING -> TextNode.valueOf(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.INT
                        ? IntNode.valueOf(parser.getIntValue())
                        : Json.number(parser.getText());
            case VALUE_NUMBER_FLOAT -> Json.number(parser.getText());
            case VALUE_TRUE -> BooleanNode.TRUE;
            case VALUE_FALSE -> BooleanNode.FALSE;
            default -> NullNode.instance;
        };
    }

    private JsonNode readObject(int depth) throws IOException {
        ObjectNode object = isFile ? new ObjectWithLines() : Json.object();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (object instanceof ObjectWithLines lined) {
                lined.setAt(line(), key, readValue(parser.nextToken(), depth));
            } else {
                object.set(key, readValue(parser.nextToken(), depth));
            }
        }
        return object;
    }

    private JsonNode readArray(int depth) throws IOException {
        ArrayNode array = isFile ? new ArrayWithLines() : Json.array();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (array instanceof ArrayWithLines lined) {
                lined.addAt(line(), readValue(token, depth));
            } else {
                array.add(readValue(token, depth));
            }
        }
        return array;
    }

    private int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }
}
