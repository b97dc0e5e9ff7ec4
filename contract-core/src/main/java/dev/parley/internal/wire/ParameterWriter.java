package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.Style;
import dev.parley.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Serializes a value according to its parameter's style. This is the inverse of {@link ParameterReader}. */
public final class ParameterWriter {
    private ParameterWriter() {}

    /** Returns the percent-encoded text that replaces the variable in a path. */
    public static String inPath(Parameter parameter, JsonNode value) {
        if (parameter.content().isPresent()) {
            return Percent.encode(inMediaType(parameter, value));
        }
        boolean explode = parameter.explode();
        return switch (parameter.style()) {
            case LABEL ->
                "."
                        + join(
                                value,
                                explode ? "." : ",",
                                explode,
                                text -> explode && value.isContainerNode()
                                        ? Percent.encode(text).replace(".", "%2E")
                                        : Percent.encode(text));
            case MATRIX -> ";" + String.join(";", pairs(parameter.name(), Style.FORM, explode, value, Percent::encode));
            default -> join(value, encodedDelimiter(parameter.style()), explode, Percent::encode);
        };
    }

    public static String inHeader(Parameter parameter, JsonNode value) {
        return parameter.content().isPresent()
                ? inMediaType(parameter, value)
                : join(value, parameter.style().delimiter(), parameter.explode(), UnaryOperator.identity());
    }

    /** The percent-encoded {@code name=value} pairs of a query or cookie parameter. */
    public static List<String> pairs(Parameter parameter, JsonNode value) {
        UnaryOperator<String> encode = parameter.style() == Style.COOKIE ? UnaryOperator.identity() : Percent::encode;
        if (parameter.content().isEmpty()) {
            return pairs(parameter.name(), parameter.style(), parameter.explode(), value, encode);
        }
        String text = inMediaType(parameter, value);
        if (parameter.place() == Place.QUERYSTRING) {
            return List.of(parameter.content().get().mediaType().isForm() ? text : Percent.encode(text));
        }
        return List.of(encode.apply(parameter.name()) + "=" + encode.apply(text));
    }

    static List<String> pairs(String name, Style style, boolean explode, JsonNode value, UnaryOperator<String> encode) {
        List<String> pairs = new ArrayList<>();
        BiConsumer<String, String> pair = (key, text) -> pairs.add(encode.apply(key) + "=" + encode.apply(text));
        if (style == Style.DEEP_OBJECT) {
            if (!value.isContainerNode() || !value.isEmpty()) {
                Brackets.write(name, value, pair);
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
            pair.accept(name, Scalars.write(item));
        }
    }

    private static String encodedDelimiter(Style style) {
        return Percent.encode(style.delimiter(), ",");
    }

    private static String join(JsonNode value, String delimiter, boolean named, UnaryOperator<String> encode) {
        StringJoiner text = new StringJoiner(delimiter);
        if (value.isObject()) {
            value.properties()
                    .forEach(member -> text.add(encode.apply(member.getKey())
                            + (named ? "=" : delimiter)
                            + encode.apply(Scalars.write(member.getValue()))));
        } else {
            repeat("", value, (name, item) -> text.add(encode.apply(item)));
        }
        return text.toString();
    }

    private static String inMediaType(Parameter parameter, JsonNode value) {
        Payload payload = Bodies.write(parameter.content().orElseThrow(), value);
        return new String(payload.bytes(), payload.mediaType().charset());
    }
}
