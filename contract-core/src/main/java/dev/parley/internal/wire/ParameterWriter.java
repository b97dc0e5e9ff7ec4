package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.ParameterStyle;
import dev.parley.internal.text.PercentEncoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Serializes a value according to its parameter's style. This is the inverse of {@link ParameterReader}. */
public final class ParameterWriter {
    private ParameterWriter() {}

    /** Returns the percent-encoded text that replaces the variable in a path. */
    public static String toPathValue(Parameter parameter, JsonNode value) {
        if (parameter.content().isPresent()) {
            return PercentEncoding.encode(serializeWithMediaType(parameter, value));
        }
        boolean explode = parameter.explode();
        return switch (parameter.style()) {
            case LABEL -> {
                // In an exploded label, a dot in a value would look like a separator.
                String dot = explode && value.isContainerNode() ? "%2E" : ".";
                UnaryOperator<String> encode =
                        text -> PercentEncoding.encode(text).replace(".", dot);
                yield "." + join(value, explode ? "." : ",", explode, encode);
            }
            case MATRIX -> {
                List<String> pairs =
                        toPairs(parameter.name(), ParameterStyle.FORM, explode, value, PercentEncoding::encode);
                yield ";" + String.join(";", pairs);
            }
            default -> join(value, encodedDelimiter(parameter.style()), explode, PercentEncoding::encode);
        };
    }

    public static String toHeaderValue(Parameter parameter, JsonNode value) {
        return parameter.content().isPresent()
                ? serializeWithMediaType(parameter, value)
                : join(value, parameter.style().delimiter(), parameter.explode(), UnaryOperator.identity());
    }

    /** The percent-encoded {@code name=value} pairs of a query or cookie parameter. */
    public static List<String> toPairs(Parameter parameter, JsonNode value) {
        UnaryOperator<String> encode =
                parameter.style() == ParameterStyle.COOKIE ? UnaryOperator.identity() : PercentEncoding::encode;
        if (parameter.content().isEmpty()) {
            return toPairs(parameter.name(), parameter.style(), parameter.explode(), value, encode);
        }
        String text = serializeWithMediaType(parameter, value);
        if (parameter.location() == ParameterLocation.QUERYSTRING) {
            return List.of(parameter.content().get().mediaType().isForm() ? text : PercentEncoding.encode(text));
        }
        return List.of(encode.apply(parameter.name()) + "=" + encode.apply(text));
    }

    static List<String> toPairs(
            String name, ParameterStyle style, boolean explode, JsonNode value, UnaryOperator<String> encode) {
        List<String> pairs = new ArrayList<>();
        BiConsumer<String, String> pair = (key, text) -> pairs.add(encode.apply(key) + "=" + encode.apply(text));
        if (style == ParameterStyle.DEEP_OBJECT) {
            if (!value.isContainerNode() || !value.isEmpty()) {
                DeepObjectTree.write(name, value, pair);
            }
        } else if (!explode) {
            pairs.add(encode.apply(name) + "=" + join(value, encodedDelimiter(style), false, encode));
        } else if (value.isObject()) {
            value.properties().forEach(member -> repeat(member.getKey(), member.getValue(), pair));
        } else {
            repeat(name, value, pair);
        }
        return pairs;
    }

    private static void repeat(String name, JsonNode value, BiConsumer<String, String> pair) {
        for (JsonNode item : value.isArray() ? value : List.of(value)) {
            pair.accept(name, ScalarCodec.write(item));
        }
    }

    private static String encodedDelimiter(ParameterStyle style) {
        return PercentEncoding.encode(style.delimiter(), ",");
    }

    private static String join(JsonNode value, String delimiter, boolean named, UnaryOperator<String> encode) {
        StringJoiner text = new StringJoiner(delimiter);
        if (value.isObject()) {
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                String encoded = encode.apply(ScalarCodec.write(member.getValue()));
                text.add(encode.apply(member.getKey()) + (named ? "=" : delimiter) + encoded);
            }
        } else {
            repeat("", value, (name, item) -> text.add(encode.apply(item)));
        }
        return text.toString();
    }

    private static String serializeWithMediaType(Parameter parameter, JsonNode value) {
        EncodedBody body = BodyCodec.write(parameter.content().orElseThrow(), value);
        return new String(body.bytes(), body.mediaType().charset());
    }
}
