package dev.parley.provider.internal.generated.cases;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.NumberBound;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import java.math.BigDecimal;
import java.util.List;

/** Mutations of numbers: values at and just beyond each bound. */
final class NumberMutations {
    /** Above this value, a double cannot distinguish adjacent numbers. */
    private static final BigDecimal DOUBLE_PRECISION_LIMIT = new BigDecimal("1e15");

    /** Above this value, a float cannot distinguish numbers that differ by 0.01. */
    private static final BigDecimal FLOAT_PRECISION_LIMIT = new BigDecimal("1e4");

    private static final int MAX_DIGITS = 30;

    private NumberMutations() {}

    static void add(Schema schema, SchemaShape shape, BigDecimal value, List<ValueMutation> mutations) {
        addBound(schema, shape, "minimum", mutations);
        addBound(schema, shape, "exclusiveMinimum", mutations);
        addBound(schema, shape, "maximum", mutations);
        addBound(schema, shape, "exclusiveMaximum", mutations);
        addFormat(schema.keywords().path("format").asText(), mutations);
        JsonNode step = schema.keywords().path("multipleOf");
        if (step.isNumber()) {
            BigDecimal offset =
                    isInteger(shape) ? BigDecimal.ONE : step.decimalValue().divide(BigDecimal.valueOf(2));
            mutations.add(ValueMutation.invalid(
                    "between its multiples",
                    "multiple-of",
                    ValueMutation.values(Json.number(value.add(offset)), Json.number(value.subtract(offset)))));
        }
        if (schema.keywords().has("type") && isInteger(shape)) {
            BigDecimal half = new BigDecimal("0.5");
            mutations.add(ValueMutation.coercible(
                    "with a fraction", "type", ValueMutation.values(Json.number(value.add(half)))));
        }
    }

    private static void addBound(Schema schema, SchemaShape shape, String keyword, List<ValueMutation> mutations) {
        if (!schema.keywords().path(keyword).isNumber()) {
            return;
        }
        BigDecimal bound = schema.keywords().get(keyword).decimalValue();
        if (Math.abs(bound.scale()) > MAX_DIGITS
                || bound.precision() > MAX_DIGITS
                || (!isInteger(shape) && bound.abs().compareTo(DOUBLE_PRECISION_LIMIT) > 0)) {
            return;
        }
        NumberBound declared = new NumberBound(keyword, bound);
        boolean isLower = declared.isLower();
        BigDecimal step = step(shape, bound);
        BigDecimal inward = isLower ? step : step.negate();
        BigDecimal inside = declared.roundTo(step).value();
        mutations.add(ValueMutation.namedInSpec(
                isLower ? "at its minimum" : "at its maximum", ValueMutation.values(Json.number(inside))));
        mutations.add(ValueMutation.invalid(
                isLower ? "below its minimum" : "above its maximum",
                Text.splitCamelCase(keyword, '-'),
                ValueMutation.values(Json.number(inside.subtract(inward)))));
    }

    private static BigDecimal step(SchemaShape shape, BigDecimal bound) {
        JsonNode multiple = shape.keyword("multipleOf");
        if (multiple.isNumber()
                && multiple.decimalValue().signum() > 0
                && !(isInteger(shape)
                        && multiple.decimalValue().stripTrailingZeros().scale() > 0)) {
            return multiple.decimalValue();
        }
        int digits = bound.stripTrailingZeros().scale();
        return isInteger(shape)
                ? BigDecimal.ONE
                : BigDecimal.ONE.movePointLeft(
                        Math.max(digits, bound.abs().compareTo(FLOAT_PRECISION_LIMIT) < 0 ? 2 : 0));
    }

    /** Arithmetic overflows at the limits of a format's range. A provider is allowed to reject these values. */
    private static void addFormat(String format, List<ValueMutation> mutations) {
        List<NumberBound> bounds = NumberBound.ofFormat(format);
        if (format.startsWith("int") && !bounds.isEmpty()) {
            BigDecimal end = bounds.get(1).value();
            mutations.add(ValueMutation.valid(
                    "as the largest " + format, ValueMutation.values(Json.number(end.subtract(BigDecimal.ONE)))));
            mutations.add(
                    ValueMutation.valid("as the smallest " + format, ValueMutation.values(Json.number(end.negate()))));
            mutations.add(ValueMutation.invalid(
                    "too large for an " + format, "format", ValueMutation.values(Json.number(end))));
        }
    }

    private static boolean isInteger(SchemaShape shape) {
        return shape.mayBe("integer") && !shape.mayBe("number");
    }
}
