package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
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
final class NumberValue {
    private static final Set<String> WHOLE_FORMATS =
            Set.of("int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64");

    private record Bound(BigDecimal value, boolean isExclusive) {}

    private final Demand demand;
    private final Spot spot;
    private final boolean isWhole;
    private final List<Bound> lower = new ArrayList<>();
    private final List<Bound> upper = new ArrayList<>();

    NumberValue(Demand demand, Spot spot, boolean isWhole) {
        this.demand = demand;
        this.spot = spot;
        this.isWhole = isWhole;
        demand.all("minimum").forEach(bound -> lower.add(new Bound(bound.decimalValue(), false)));
        demand.all("exclusiveMinimum").forEach(bound -> lower.add(new Bound(bound.decimalValue(), true)));
        demand.all("maximum").forEach(bound -> upper.add(new Bound(bound.decimalValue(), false)));
        demand.all("exclusiveMaximum").forEach(bound -> upper.add(new Bound(bound.decimalValue(), true)));
        demand.all("format").forEach(format -> addRangeOf(format.asText()));
    }

    private void addRangeOf(String format) {
        if (WHOLE_FORMATS.contains(format)) {
            boolean isSigned = format.startsWith("i");
            int bits = Integer.parseInt(Text.after(format, 't'));
            BigDecimal end = new BigDecimal(BigInteger.ONE.shiftLeft(isSigned ? bits - 1 : bits));
            lower.add(new Bound(isSigned ? end.negate() : BigDecimal.ZERO, false));
            upper.add(new Bound(end, true));
        }
    }

    /** Avoids the numbers in {@code usedValues} if possible. */
    JsonNode build(int attempt, Set<JsonNode> taken) {
        UsualRange usual = UsualRange.of(FieldName.of(spot)).widened(attempt, taken.size());
        for (BigDecimal step : steps(usual, attempt)) {
            Optional<BigDecimal> found = multipleOf(step, usual, taken);
            if (found.isPresent()) {
                return Json.number(found.get().stripTrailingZeros().toPlainString());
            }
        }
        throw demand.deadEnd(
                spot,
                "no " + (isWhole ? "integer" : "number") + (demand.has("multipleOf") ? " that meets multipleOf" : "")
                        + " lies within its bounds");
    }

    /** Returns coarse steps first, because an integer is a multiple of 0.01 in floating-point arithmetic too. */
    private List<BigDecimal> steps(UsualRange usual, int attempt) {
        BigDecimal step = isWhole ? BigDecimal.ONE : null;
        for (JsonNode factor : demand.all("multipleOf")) {
            step = step == null ? factor.decimalValue() : commonMultiple(step, factor.decimalValue());
        }
        if (step != null) {
            return attempt == 0 ? List.of(commonMultiple(step, BigDecimal.ONE), step) : List.of(step);
        }
        int finest = Stream.concat(lower.stream(), upper.stream())
                .mapToInt(bound -> bound.value().scale())
                .max()
                .orElse(0);
        return List.of(
                BigDecimal.ONE.movePointLeft(usual.decimals()),
                BigDecimal.ONE.movePointLeft(Math.max(finest, usual.decimals()) + 1));
    }

    private static BigDecimal commonMultiple(BigDecimal one, BigDecimal other) {
        int scale = Math.max(0, Math.max(one.scale(), other.scale()));
        BigInteger first = one.setScale(scale).unscaledValue();
        BigInteger second = other.setScale(scale).unscaledValue();
        return new BigDecimal(first.divide(first.gcd(second)).multiply(second), scale);
    }

    /** Calculates in whole steps. If the typical range is outside the bounds, it is moved to the nearer bound. */
    private Optional<BigDecimal> multipleOf(BigDecimal step, UsualRange usual, Set<JsonNode> taken) {
        Optional<BigDecimal> first = lower.stream()
                .map(bound -> count(bound, step, RoundingMode.CEILING))
                .max(Comparator.naturalOrder());
        Optional<BigDecimal> last = upper.stream()
                .map(bound -> count(bound, step, RoundingMode.FLOOR))
                .min(Comparator.naturalOrder());
        if (first.isPresent() && last.isPresent() && first.get().compareTo(last.get()) > 0) {
            return Optional.empty();
        }
        BigDecimal low = BigDecimal.valueOf(usual.low()).divide(step, 0, RoundingMode.CEILING);
        BigDecimal high = BigDecimal.valueOf(usual.high())
                .divide(step, 0, RoundingMode.FLOOR)
                .max(low.add(BigDecimal.valueOf(4)));
        BigDecimal width = high.subtract(low);
        if (first.isPresent() && first.get().compareTo(high) >= 0) {
            high = first.get().add(width);
        } else if (last.isPresent() && last.get().compareTo(low) <= 0) {
            boolean mayBePositive = last.get().signum() > 0 && low.signum() > 0 && !usual.isWidened();
            low = mayBePositive
                    ? last.get().subtract(width).max(BigDecimal.ONE)
                    : last.get().subtract(width);
        }
        low = first.orElse(low).max(low);
        high = last.orElse(high).min(high);
        BigInteger choices = high.subtract(low).toBigInteger().add(BigInteger.ONE);
        BigInteger roll = BigInteger.valueOf(spot.dice().next());
        for (int skipped = 0; ; skipped++) {
            BigDecimal number = low.add(
                            new BigDecimal(roll.add(BigInteger.valueOf(skipped)).mod(choices)))
                    .multiply(step);
            if (skipped == taken.size() || !taken.contains(Json.canonical(DecimalNode.valueOf(number)))) {
                return Optional.of(number);
            }
        }
    }

    /** Returns the number of steps to the nearest multiple on the allowed side of a bound. */
    private static BigDecimal count(Bound bound, BigDecimal step, RoundingMode inward) {
        BigDecimal count = bound.value().divide(step, 0, inward);
        boolean isOnBound = bound.isExclusive() && count.multiply(step).compareTo(bound.value()) == 0;
        return isOnBound ? count.add(BigDecimal.valueOf(inward == RoundingMode.CEILING ? 1 : -1)) : count;
    }
}
