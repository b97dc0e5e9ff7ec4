package dev.parley.analysis.internal.diff.openapi;

import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterStyle;
import dev.parley.internal.text.PercentEncoding;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares how a parameter, header or form field is serialized. Styles that produce the same text are equal. */
final class ParameterStyleDiff {
    record Serialization(ParameterStyle style, boolean explodes, SchemaShape shape) {
        Serialization(Parameter parameter) {
            this(parameter.style(), parameter.explode(), parameter.schema().shape());
        }
    }

    private ParameterStyleDiff() {}

    /** Describes the change for the value types that both schemas allow, such as "from a=1,2 to a=1|2". */
    static Optional<String> describeChange(Parameter old, Parameter updated) {
        if (old.content().isPresent() || updated.content().isPresent()) {
            return describeChange(mediaType(old), mediaType(updated));
        }
        return describeChange(new Serialization(old), new Serialization(updated));
    }

    static Optional<String> describeChange(Serialization old, Serialization updated) {
        if (old.style == updated.style && old.explodes == updated.explodes) {
            return Optional.empty();
        }
        String type = Stream.of("object", "array")
                .filter(container -> old.shape.mayBe(container) && updated.shape.mayBe(container))
                .findFirst()
                .orElse("");
        return describeChange(example(old.style, old.explodes, type), example(updated.style, updated.explodes, type));
    }

    private static Optional<String> describeChange(String old, String updated) {
        return old.equals(updated) ? Optional.empty() : Optional.of("from " + old + " to " + updated);
    }

    private static String mediaType(Parameter parameter) {
        Optional<String> type =
                parameter.content().map(content -> content.mediaType().typeAndSubtype());
        return type.filter(name -> !name.equals("text/plain")).orElse("plain text");
    }

    /** Returns a sample value serialized in this style. */
    private static String example(ParameterStyle style, boolean explodes, String type) {
        String start = switch (style) {
            case SIMPLE -> "";
            case LABEL -> ".";
            case MATRIX -> ";a=";
            default -> "a=";
        };
        String separator = switch (style) {
            case SIMPLE -> ",";
            case LABEL -> ".";
            case MATRIX -> ";";
            default -> "&";
        };
        String delimiter = PercentEncoding.encode(style.delimiter(), ",|");
        if (type.isEmpty()) {
            return start + "1";
        }
        if (style == ParameterStyle.DEEP_OBJECT) {
            return type.equals("object") ? "a[x]=1&a[y]=2" : "a[0]=1&a[1]=2";
        }
        if (type.equals("array")) {
            return start + "1" + (explodes ? separator + (start.endsWith("=") ? "a=" : "") : delimiter) + "2";
        }
        String prefix = style == ParameterStyle.LABEL || style == ParameterStyle.MATRIX ? separator : "";
        return explodes ? prefix + "x=1" + separator + "y=2" : start + String.join(delimiter, "x", "1", "y", "2");
    }
}
