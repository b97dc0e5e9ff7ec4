package dev.parley.analysis.internal.diff;

import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Style;
import dev.parley.internal.text.Percent;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares how a value is serialized in a parameter, header or form field. Two styles that produce the same text count
 * as equal.
 */
final class Spelling {
    private Spelling() {}

    /** Describes the change for the value types that both schemas allow, such as "from a=1,2 to a=1|2". */
    static Optional<String> change(Parameter old, Parameter now) {
        if (old.content().isPresent() || now.content().isPresent()) {
            return change(mediaType(old), mediaType(now));
        }
        return change(
                old.style(),
                old.explode(),
                old.schema().shape(),
                now.style(),
                now.explode(),
                now.schema().shape());
    }

    static Optional<String> change(
            Style oldStyle, boolean oldExplodes, Shape old, Style style, boolean explodes, Shape now) {
        if (oldStyle == style && oldExplodes == explodes) {
            return Optional.empty();
        }
        String type = Stream.of("object", "array")
                .filter(container -> old.mayBe(container) && now.mayBe(container))
                .findFirst()
                .orElse("");
        return change(of(oldStyle, oldExplodes, type), of(style, explodes, type));
    }

    private static Optional<String> change(String old, String now) {
        return old.equals(now) ? Optional.empty() : Optional.of("from " + old + " to " + now);
    }

    private static String mediaType(Parameter parameter) {
        boolean isPlain = parameter
                .content()
                .map(content -> content.mediaType().essence().equals("text/plain"))
                .orElse(true);
        return isPlain
                ? "plain text"
                : parameter.content().orElseThrow().mediaType().essence();
    }

    /** Returns a sample value serialized in this style. */
    private static String of(Style style, boolean explodes, String type) {
        String start = switch (style) {
            case SIMPLE -> "";
            case LABEL -> ".";
            case MATRIX -> ";a=";
            default -> "a=";
        };
        String repeat = switch (style) {
            case SIMPLE -> ",";
            case LABEL -> ".";
            case MATRIX -> ";";
            default -> "&";
        };
        String between = Percent.encode(style.delimiter(), ",|");
        String open = style == Style.LABEL || style == Style.MATRIX ? repeat : "";
        if (type.equals("object")) {
            return style == Style.DEEP_OBJECT
                    ? "a[x]=1&a[y]=2"
                    : explodes ? open + "x=1" + repeat + "y=2" : start + String.join(between, "x", "1", "y", "2");
        }
        if (type.equals("array")) {
            return style == Style.DEEP_OBJECT
                    ? "a[0]=1&a[1]=2"
                    : start + "1" + (explodes ? repeat + (start.endsWith("=") ? "a=" : "") : between) + "2";
        }
        return start + "1";
    }
}
