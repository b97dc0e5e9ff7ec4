package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.parley.internal.generation.data.FieldNameWords;
import dev.parley.internal.generation.data.TypicalNumberRange;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.NumberRange;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Generates an exact number that is a multiple of some step, within the bounds, and typical for the field name. */
record NumberGenerator(MergedConstraints constraints, ValuePosition position, boolean isInteger) {

    /** Avoids the numbers in {@code used} if possible. */
    JsonNode generate(int attempt, Set<JsonNode> used) {
        NumberRange range = NumberRange.of(constraints, isInteger);
        TypicalNumberRange typical =
                TypicalNumberRange.of(FieldNameWords.of(position)).widened(attempt, used.size());
        for (BigDecimal step : candidateSteps(range, typical, attempt)) {
            Optional<BigDecimal> found = pickMultiple(range, step, typical, used);
            if (found.isPresent()) {
                return Json.number(found.get());
            }
        }
        String wanted =
                (isInteger ? "integer" : "number") + (constraints.has("multipleOf") ? " that meets multipleOf" : "");
        throw constraints.backtrack(position, "no " + wanted + " lies within its bounds");
    }

    /** Returns coarse steps first, because an integer is a multiple of 0.01 in floating-point arithmetic too. */
    private static List<BigDecimal> candidateSteps(NumberRange range, TypicalNumberRange typical, int attempt) {
        BigDecimal step = range.step();
        if (step != null) {
            return attempt == 0 ? List.of(NumberRange.leastCommonMultiple(step, BigDecimal.ONE), step) : List.of(step);
        }
        int boundDecimals = range.bounds().stream()
                .mapToInt(bound -> bound.value().scale())
                .max()
                .orElse(0);
        int finest = Math.max(boundDecimals, typical.decimals()) + 1;
        return List.of(BigDecimal.ONE.movePointLeft(typical.decimals()), BigDecimal.ONE.movePointLeft(finest));
    }

    /** Calculates in whole steps. If the typical range is outside the bounds, it is moved to the nearer bound. */
    private Optional<BigDecimal> pickMultiple(
            NumberRange range, BigDecimal step, TypicalNumberRange typical, Set<JsonNode> used) {
        Optional<BigDecimal> first = range.strictest(true).map(bound -> bound.inSteps(step));
        Optional<BigDecimal> last = range.strictest(false).map(bound -> bound.inSteps(step));
        if (first.isPresent() && last.isPresent() && first.get().compareTo(last.get()) > 0) {
            return Optional.empty();
        }
        BigDecimal low = BigDecimal.valueOf(typical.low()).divide(step, 0, RoundingMode.CEILING);
        BigDecimal high = BigDecimal.valueOf(typical.high()).divide(step, 0, RoundingMode.FLOOR);
        high = high.max(low.add(BigDecimal.valueOf(4)));
        BigDecimal width = high.subtract(low);
        if (first.isPresent() && first.get().compareTo(high) >= 0) {
            high = first.get().add(width);
        } else if (last.isPresent() && last.get().compareTo(low) <= 0) {
            boolean mayBePositive = last.get().signum() > 0 && low.signum() > 0 && !typical.isWidened();
            BigDecimal moved = last.get().subtract(width);
            low = mayBePositive ? moved.max(BigDecimal.ONE) : moved;
        }
        low = first.orElse(low).max(low);
        high = last.orElse(high).min(high);
        BigInteger choices = high.subtract(low).toBigInteger().add(BigInteger.ONE);
        BigInteger randomOffset = BigInteger.valueOf(position.random().nextLong());
        for (int skipped = 0; ; skipped++) {
            BigInteger offset = randomOffset.add(BigInteger.valueOf(skipped)).mod(choices);
            BigDecimal number = low.add(new BigDecimal(offset)).multiply(step);
            if (skipped == used.size() || !used.contains(Json.canonical(DecimalNode.valueOf(number)))) {
                return Optional.of(number);
            }
        }
    }
}
