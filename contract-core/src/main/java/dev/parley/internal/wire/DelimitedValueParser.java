package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Parses an array or object from one string in which a delimiter separates the members. */
record DelimitedValueParser(SchemaShape shape, UnaryOperator<String> decode) {
    /** Returns the first valid one of the {@link #parseCandidates}. */
    DecodedValue parse(String raw, String delimiter, boolean named) {
        return DecodedValue.firstValid(parseCandidates(raw, delimiter, named), shape);
    }

    /**
     * Returns every interpretation of the text that the shape allows.
     *
     * @param named whether an object's members are written as {@code key=value}, rather than as alternating keys and
     *     values
     */
    List<DecodedValue> parseCandidates(String raw, String delimiter, boolean named) {
        List<DecodedValue> candidates = new ArrayList<>(2);
        if (shape.mayBe("array") || shape.mayBe("object")) {
            // A comma or dot is percent-encoded only inside a value. A space, tab or pipe is always encoded, so a
            // delimiter looks the same as data.
            boolean splitFirst = delimiter.equals(",") || delimiter.equals(".");
            List<String> splitAfterDecoding = split(decode.apply(raw), delimiter);
            List<String> pieces = splitFirst ? split(raw, delimiter) : splitAfterDecoding;
            toContainers(pieces, splitFirst ? decode : UnaryOperator.identity(), named)
                    .forEach(value -> candidates.add(DecodedValue.of(value)));
            if (pieces.size() == 1 && splitAfterDecoding.size() > 1) {
                toContainers(splitAfterDecoding, UnaryOperator.identity(), named)
                        .forEach(value -> candidates.add(new DecodedValue(value, true)));
            }
        }
        if (ScalarCodec.mayBeScalar(shape)) {
            candidates.add(0, DecodedValue.of(ScalarCodec.read(decode.apply(raw), shape)));
        }
        if (candidates.isEmpty() || candidates.get(0).hasEncodedDelimiter()) {
            candidates.add(0, DecodedValue.of(TextNode.valueOf(decode.apply(raw))));
        }
        return candidates;
    }

    static ArrayNode array(List<String> texts, SchemaShape shape, UnaryOperator<String> decode) {
        ArrayNode items = Json.array();
        for (String text : texts) {
            items.add(ScalarCodec.read(decode.apply(text), shape.item(items.size())));
        }
        return items;
    }

    private static List<String> split(String text, String delimiter) {
        return text.isEmpty() ? List.of() : Text.split(text, delimiter);
    }

    private List<JsonNode> toContainers(List<String> pieces, UnaryOperator<String> decodePiece, boolean named) {
        List<JsonNode> values = new ArrayList<>(1);
        if (shape.mayBe("array")) {
            values.add(array(pieces, shape, decodePiece));
        }
        if (shape.mayBe("object")
                && (named ? pieces.stream().allMatch(piece -> piece.contains("=")) : pieces.size() % 2 == 0)) {
            ObjectNode object = Json.object();
            for (int i = 0; i < pieces.size(); i += named ? 1 : 2) {
                String key = decodePiece.apply(named ? Text.before(pieces.get(i), '=') : pieces.get(i));
                String text = decodePiece.apply(named ? Text.after(pieces.get(i), '=') : pieces.get(i + 1));
                object.set(key, ScalarCodec.read(text, shape.property(key)));
            }
            values.add(object);
        }
        return values;
    }
}
