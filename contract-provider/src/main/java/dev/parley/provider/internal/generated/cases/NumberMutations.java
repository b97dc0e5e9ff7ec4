package dev.parley.provider.internal.generated.cases;

import static dev.parley.provider.internal.generated.cases.ValueMutation.coercible;
import static dev.parley.provider.internal.generated.cases.ValueMutation.invalid;
import static dev.parley.provider.internal.generated.cases.ValueMutation.namedInSpec;
import static dev.parley.provider.internal.generated.cases.ValueMutation.numbers;
import static dev.parley.provider.internal.generated.cases.ValueMutation.valid;

import com.fasterxml.jackson.databind.JsonNode;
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
        for (String keyword : List.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum")) {
            addBound(schema, shape, keyword, mutations);
        }
        addFormat(schema.keywords().path("format").asText(), mutations);
        JsonNode step = schema.keywords().path("multipleOf");
        if (step.isNumber()) {
            BigDecimal offset =
                    isInteger(shape) ? BigDecimal.ONE : step.decimalValue().divide(BigDecimal.valueOf(2));
            mutations.add(invalid(
                    "between its multiples", "multiple-of", numbers(value.add(offset), value.subtract(offset))));
        }
        if (schema.keywords().has("type") && isInteger(shape)) {
            mutations.add(coercible("with a fraction", "type", numbers(value.add(new BigDecimal("0.5")))));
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
        mutations.add(namedInSpec(isLower ? "at its minimum" : "at its maximum", numbers(inside)));
        String outside = isLower ? "below its minimum" : "above its maximum";
        mutations.add(invalid(outside, Text.splitCamelCase(keyword, '-'), numbers(inside.subtract(inward))));
    }

    private static BigDecimal step(SchemaShape shape, BigDecimal bound) {
        BigDecimal multiple = shape.keyword("multipleOf").decimalValue();
        if (multiple.signum() > 0
                && !(isInteger(shape) && multiple.stripTrailingZeros().scale() > 0)) {
            return multiple;
        }
        int minDigits = bound.abs().compareTo(FLOAT_PRECISION_LIMIT) < 0 ? 2 : 0;
        int digits = Math.max(bound.stripTrailingZeros().scale(), minDigits);
        return isInteger(shape) ? BigDecimal.ONE : BigDecimal.ONE.movePointLeft(digits);
    }

    /** Arithmetic overflows at the limits of a format's range. A provider is allowed to reject these values. */
    private static void addFormat(String format, List<ValueMutation> mutations) {
        List<NumberBound> bounds = NumberBound.ofFormat(format);
        if (format.startsWith("int") && !bounds.isEmpty()) {
            BigDecimal end = bounds.get(1).value();
            mutations.add(valid("as the largest " + format, numbers(end.subtract(BigDecimal.ONE))));
            mutations.add(valid("as the smallest " + format, numbers(end.negate())));
            mutations.add(invalid("too large for an " + format, "format", numbers(end)));
        }
    }

    private static boolean isInteger(SchemaShape shape) {
        return shape.mayBe("integer") && !shape.mayBe("number");
    }
}
