package dev.parley.analysis.internal.diff.openapi;

import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterStyle;
import dev.parley.internal.text.PercentEncoding;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares how a value is serialized in a parameter, header or form field. Two styles that produce the same text count
 * as equal.
 */
final class ParameterStyleDiff {
    private ParameterStyleDiff() {}

    /** Describes the change for the value types that both schemas allow, such as "from a=1,2 to a=1|2". */
    static Optional<String> describeChange(Parameter old, Parameter updated) {
        if (old.content().isPresent() || updated.content().isPresent()) {
            return describeChange(mediaType(old), mediaType(updated));
        }
        return describeChange(
                old.style(),
                old.explode(),
                old.schema().shape(),
                updated.style(),
                updated.explode(),
                updated.schema().shape());
    }

    static Optional<String> describeChange(
            ParameterStyle oldStyle,
            boolean oldExplodes,
            SchemaShape old,
            ParameterStyle style,
            boolean explodes,
            SchemaShape updated) {
        if (oldStyle == style && oldExplodes == explodes) {
            return Optional.empty();
        }
        String type = Stream.of("object", "array")
                .filter(container -> old.mayBe(container) && updated.mayBe(container))
                .findFirst()
                .orElse("");
        return describeChange(example(oldStyle, oldExplodes, type), example(style, explodes, type));
    }

    private static Optional<String> describeChange(String old, String updated) {
        return old.equals(updated) ? Optional.empty() : Optional.of("from " + old + " to " + updated);
    }

    private static String mediaType(Parameter parameter) {
        boolean isPlain = parameter
                .content()
                .map(content -> content.mediaType().typeAndSubtype().equals("text/plain"))
                .orElse(true);
        return isPlain
                ? "plain text"
                : parameter.content().orElseThrow().mediaType().typeAndSubtype();
    }

    /** Returns a sample value serialized in this style. */
    private static String example(ParameterStyle style, boolean explodes, String type) {
        String start = switch (style) {
            case SIMPLE -> "";
            case LABEL -> ".";
            case MATRIX -> ";a=";
            default -> "a=";
        };
        String explodeSeparator = switch (style) {
            case SIMPLE -> ",";
            case LABEL -> ".";
            case MATRIX -> ";";
            default -> "&";
        };
        String delimiter = PercentEncoding.encode(style.delimiter(), ",|");
        String prefix = style == ParameterStyle.LABEL || style == ParameterStyle.MATRIX ? explodeSeparator : "";
        if (type.equals("object")) {
            return style == ParameterStyle.DEEP_OBJECT
                    ? "a[x]=1&a[y]=2"
                    : explodes
                            ? prefix + "x=1" + explodeSeparator + "y=2"
                            : start + String.join(delimiter, "x", "1", "y", "2");
        }
        if (type.equals("array")) {
            return style == ParameterStyle.DEEP_OBJECT
                    ? "a[0]=1&a[1]=2"
                    : start + "1" + (explodes ? explodeSeparator + (start.endsWith("=") ? "a=" : "") : delimiter) + "2";
        }
        return start + "1";
    }
}
