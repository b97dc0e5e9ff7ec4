package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers that satisfy all the bounds and, if there is a step, are multiples of it. */
public record NumberRange(
        List<NumberBound> bounds, @Nullable BigDecimal step) {
    public static NumberRange of(AllOfSchemas schemas) {
        return of(schemas, !schemas.allowsType("number"));
    }

    /** Includes the bounds of formats such as {@code int32}. */
    public static NumberRange of(AllOfSchemas schemas, boolean isInteger) {
        List<NumberBound> bounds = schemas.bounds("number");
        for (JsonNode format : schemas.values("format")) {
            bounds.addAll(NumberBound.ofFormat(format.asText()));
        }
        BigDecimal step = isInteger ? BigDecimal.ONE : null;
        for (JsonNode factor : schemas.values("multipleOf")) {
            step = step == null ? factor.decimalValue() : leastCommonMultiple(step, factor.decimalValue());
        }
        return new NumberRange(bounds, step);
    }

    /** Returns the strictest lower or upper bound, as it is declared. */
    public Optional<NumberBound> strictest(boolean isLower) {
        return bounds.stream()
                .filter(bound -> bound.isLower() == isLower)
                .reduce((one, other) -> one.isAtLeastAsStrictAs(other) ? one : other);
    }

    /** Like {@link #strictest}, but moved to the nearest multiple of the step. */
    public Optional<NumberBound> end(boolean isLower) {
        return strictest(isLower).map(bound -> step == null ? bound : bound.roundTo(step));
    }

    public boolean isMultipleOf(BigDecimal factor) {
        return step != null && step.remainder(factor).signum() == 0;
    }

    public boolean isEmpty() {
        return end(true).flatMap(low -> end(false).filter(low::conflictsWith)).isPresent();
    }

    /** Returns a list that has every number in the range, if about {@code maxCount} numbers are enough. */
    public Optional<List<JsonNode>> enumerate(int maxCount) {
        BigDecimal low = end(true).map(NumberBound::value).orElse(null);
        BigDecimal high = end(false).map(NumberBound::value).orElse(null);
        if (low == null || high == null) {
            return Optional.empty();
        }
        if (high.compareTo(low) <= 0) {
            return Optional.of(List.of(Json.number(low)));
        }
        if (step == null || high.subtract(low).compareTo(step.multiply(BigDecimal.valueOf(maxCount))) > 0) {
            return Optional.empty();
        }
        Stream<BigDecimal> numbers = Stream.iterate(low, number -> number.compareTo(high) <= 0, step::add);
        return Optional.of(numbers.map(Json::number).toList());
    }

    public static BigDecimal leastCommonMultiple(BigDecimal one, BigDecimal other) {
        int scale = Math.max(one.scale(), other.scale());
        BigInteger first = one.setScale(scale).unscaledValue();
        BigInteger second = other.setScale(scale).unscaledValue();
        return new BigDecimal(first.divide(first.gcd(second)).multiply(second), scale);
    }
}
