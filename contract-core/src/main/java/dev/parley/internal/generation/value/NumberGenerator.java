package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.parley.internal.generation.data.FieldNameWords;
import dev.parley.internal.generation.data.TypicalNumberRange;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Generates a number with exact arithmetic. It is a multiple of some step, within the bounds, and close to what the
 * field name suggests.
 */
final class NumberGenerator {
    private static final Set<String> INTEGER_FORMATS =
            Set.of("int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64");

    private record Bound(BigDecimal value, boolean isExclusive) {}

    private final MergedConstraints constraints;
    private final ValuePosition position;
    private final boolean isInteger;
    private final List<Bound> lowerBounds = new ArrayList<>();
    private final List<Bound> upperBounds = new ArrayList<>();

    NumberGenerator(MergedConstraints constraints, ValuePosition position, boolean isInteger) {
        this.constraints = constraints;
        this.position = position;
        this.isInteger = isInteger;
        constraints.valuesOf("minimum").forEach(bound -> lowerBounds.add(new Bound(bound.decimalValue(), false)));
        constraints
                .valuesOf("exclusiveMinimum")
                .forEach(bound -> lowerBounds.add(new Bound(bound.decimalValue(), true)));
        constraints.valuesOf("maximum").forEach(bound -> upperBounds.add(new Bound(bound.decimalValue(), false)));
        constraints
                .valuesOf("exclusiveMaximum")
                .forEach(bound -> upperBounds.add(new Bound(bound.decimalValue(), true)));
        constraints.valuesOf("format").forEach(format -> addRangeOf(format.asText()));
    }

    private void addRangeOf(String format) {
        if (INTEGER_FORMATS.contains(format)) {
            boolean isSigned = format.startsWith("i");
            int bits = Integer.parseInt(Text.after(format, 't'));
            BigDecimal end = new BigDecimal(BigInteger.ONE.shiftLeft(isSigned ? bits - 1 : bits));
            lowerBounds.add(new Bound(isSigned ? end.negate() : BigDecimal.ZERO, false));
            upperBounds.add(new Bound(end, true));
        }
    }

    /** Avoids the numbers in {@code usedValues} if possible. */
    JsonNode generate(int attempt, Set<JsonNode> usedValues) {
        TypicalNumberRange typical =
                TypicalNumberRange.of(FieldNameWords.of(position)).widened(attempt, usedValues.size());
        for (BigDecimal step : candidateSteps(typical, attempt)) {
            Optional<BigDecimal> found = pickMultiple(step, typical, usedValues);
            if (found.isPresent()) {
                return Json.number(found.get().stripTrailingZeros().toPlainString());
            }
        }
        throw constraints.backtrack(
                position,
                "no " + (isInteger ? "integer" : "number")
                        + (constraints.has("multipleOf") ? " that meets multipleOf" : "") + " lies within its bounds");
    }

    /** Returns coarse steps first, because an integer is a multiple of 0.01 in floating-point arithmetic too. */
    private List<BigDecimal> candidateSteps(TypicalNumberRange typical, int attempt) {
        BigDecimal step = isInteger ? BigDecimal.ONE : null;
        for (JsonNode factor : constraints.valuesOf("multipleOf")) {
            step = step == null ? factor.decimalValue() : commonMultiple(step, factor.decimalValue());
        }
        if (step != null) {
            return attempt == 0 ? List.of(commonMultiple(step, BigDecimal.ONE), step) : List.of(step);
        }
        int finest = Stream.concat(lowerBounds.stream(), upperBounds.stream())
                .mapToInt(bound -> bound.value().scale())
                .max()
                .orElse(0);
        return List.of(
                BigDecimal.ONE.movePointLeft(typical.decimals()),
                BigDecimal.ONE.movePointLeft(Math.max(finest, typical.decimals()) + 1));
    }

    private static BigDecimal commonMultiple(BigDecimal one, BigDecimal other) {
        int scale = Math.max(0, Math.max(one.scale(), other.scale()));
        BigInteger first = one.setScale(scale).unscaledValue();
        BigInteger second = other.setScale(scale).unscaledValue();
        return new BigDecimal(first.divide(first.gcd(second)).multiply(second), scale);
    }

    /** Calculates in whole steps. If the typical range is outside the bounds, it is moved to the nearer bound. */
    private Optional<BigDecimal> pickMultiple(BigDecimal step, TypicalNumberRange typical, Set<JsonNode> usedValues) {
        Optional<BigDecimal> first = lowerBounds.stream()
                .map(bound -> stepsToBound(bound, step, RoundingMode.CEILING))
                .max(Comparator.naturalOrder());
        Optional<BigDecimal> last = upperBounds.stream()
                .map(bound -> stepsToBound(bound, step, RoundingMode.FLOOR))
                .min(Comparator.naturalOrder());
        if (first.isPresent() && last.isPresent() && first.get().compareTo(last.get()) > 0) {
            return Optional.empty();
        }
        BigDecimal low = BigDecimal.valueOf(typical.low()).divide(step, 0, RoundingMode.CEILING);
        BigDecimal high = BigDecimal.valueOf(typical.high())
                .divide(step, 0, RoundingMode.FLOOR)
                .max(low.add(BigDecimal.valueOf(4)));
        BigDecimal width = high.subtract(low);
        if (first.isPresent() && first.get().compareTo(high) >= 0) {
            high = first.get().add(width);
        } else if (last.isPresent() && last.get().compareTo(low) <= 0) {
            boolean mayBePositive = last.get().signum() > 0 && low.signum() > 0 && !typical.isWidened();
            low = mayBePositive
                    ? last.get().subtract(width).max(BigDecimal.ONE)
                    : last.get().subtract(width);
        }
        low = first.orElse(low).max(low);
        high = last.orElse(high).min(high);
        BigInteger choices = high.subtract(low).toBigInteger().add(BigInteger.ONE);
        BigInteger randomOffset = BigInteger.valueOf(position.random().nextLong());
        for (int skipped = 0; ; skipped++) {
            BigDecimal number = low.add(new BigDecimal(
                            randomOffset.add(BigInteger.valueOf(skipped)).mod(choices)))
                    .multiply(step);
            if (skipped == usedValues.size() || !usedValues.contains(Json.canonical(DecimalNode.valueOf(number)))) {
                return Optional.of(number);
            }
        }
    }

    /** Returns the number of steps to the nearest multiple on the allowed side of a bound. */
    private static BigDecimal stepsToBound(Bound bound, BigDecimal step, RoundingMode inward) {
        BigDecimal count = bound.value().divide(step, 0, inward);
        boolean isOnBound = bound.isExclusive() && count.multiply(step).compareTo(bound.value()) == 0;
        return isOnBound ? count.add(BigDecimal.valueOf(inward == RoundingMode.CEILING ? 1 : -1)) : count;
    }
}
