package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** Mutations of numbers: values at and just beyond each bound. */
final class NumberTweaks {
    /** Above this value, a double cannot distinguish adjacent numbers. */
    private static final BigDecimal INEXACT = new BigDecimal("1e15");

    /** Above this value, a float cannot distinguish numbers that differ by 0.01. */
    private static final BigDecimal COARSE = new BigDecimal("1e4");

    private static final int MOST_DIGITS = 30;

    private NumberTweaks() {}

    static void add(Schema schema, Shape shape, BigDecimal value, List<Tweak> tweaks) {
        addBound(schema, shape, "minimum", tweaks);
        addBound(schema, shape, "exclusiveMinimum", tweaks);
        addBound(schema, shape, "maximum", tweaks);
        addBound(schema, shape, "exclusiveMaximum", tweaks);
        addFormat(schema.keywords().path("format").asText(), tweaks);
        JsonNode step = schema.keywords().path("multipleOf");
        if (step.isNumber()) {
            BigDecimal off =
                    isWhole(shape) ? BigDecimal.ONE : step.decimalValue().divide(BigDecimal.valueOf(2));
            tweaks.add(Tweak.invalid(
                    "between its multiples",
                    "multiple-of",
                    Tweak.just(node(value.add(off)), node(value.subtract(off)))));
        }
        if (schema.keywords().has("type") && isWhole(shape)) {
            BigDecimal half = new BigDecimal("0.5");
            tweaks.add(Tweak.coercible("with a fraction", "type", Tweak.just(node(value.add(half)))));
        }
    }

    static JsonNode node(BigDecimal number) {
        return Json.number(number.stripTrailingZeros().toPlainString());
    }

    private static void addBound(Schema schema, Shape shape, String keyword, List<Tweak> tweaks) {
        if (!schema.keywords().path(keyword).isNumber()) {
            return;
        }
        BigDecimal bound = schema.keywords().get(keyword).decimalValue();
        if (Math.abs(bound.scale()) > MOST_DIGITS
                || bound.precision() > MOST_DIGITS
                || (!isWhole(shape) && bound.abs().compareTo(INEXACT) > 0)) {
            return;
        }
        boolean isLower = keyword.endsWith("inimum");
        BigDecimal step = step(shape, bound);
        BigDecimal inward = isLower ? step : step.negate();
        BigDecimal nearest = bound.divide(step, 0, isLower ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .multiply(step);
        BigDecimal inside =
                keyword.startsWith("exclusive") && nearest.compareTo(bound) == 0 ? nearest.add(inward) : nearest;
        tweaks.add(Tweak.named(isLower ? "at its minimum" : "at its maximum", Tweak.just(node(inside))));
        tweaks.add(Tweak.invalid(
                isLower ? "below its minimum" : "above its maximum",
                Text.words(keyword, '-'),
                Tweak.just(node(inside.subtract(inward)))));
    }

    private static BigDecimal step(Shape shape, BigDecimal bound) {
        JsonNode multiple = shape.keyword("multipleOf");
        if (multiple.isNumber()
                && multiple.decimalValue().signum() > 0
                && !(isWhole(shape)
                        && multiple.decimalValue().stripTrailingZeros().scale() > 0)) {
            return multiple.decimalValue();
        }
        int digits = bound.stripTrailingZeros().scale();
        return isWhole(shape)
                ? BigDecimal.ONE
                : BigDecimal.ONE.movePointLeft(Math.max(digits, bound.abs().compareTo(COARSE) < 0 ? 2 : 0));
    }

    /** Arithmetic overflows at the limits of a format's range. A provider is allowed to reject these values. */
    private static void addFormat(String format, List<Tweak> tweaks) {
        if (format.matches("int(8|16|32|64)")) {
            BigDecimal end = new BigDecimal(BigInteger.ONE.shiftLeft(Integer.parseInt(format.substring(3)) - 1));
            tweaks.add(Tweak.valid("as the largest " + format, Tweak.just(node(end.subtract(BigDecimal.ONE)))));
            tweaks.add(Tweak.valid("as the smallest " + format, Tweak.just(node(end.negate()))));
            tweaks.add(Tweak.invalid("too large for an " + format, "format", Tweak.just(node(end))));
        }
    }

    private static boolean isWhole(Shape shape) {
        return shape.mayBe("integer") && !shape.mayBe("number");
    }
}
