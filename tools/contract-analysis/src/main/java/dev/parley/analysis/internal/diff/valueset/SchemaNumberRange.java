package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers between two bounds that are multiples of a step. The bounds and the step are each optional. */
public record SchemaNumberRange(
        @Nullable Bound low, @Nullable Bound high, @Nullable BigDecimal step) {
    private static final Pattern INTEGER_FORMAT = Pattern.compile("(u?)int(8|16|32|64)");

    public record Bound(BigDecimal value, boolean isExclusive) {
        /** Compares as lower bounds if {@code sign} is 1, and as upper bounds if it is -1. */
        public boolean isAtLeastAsStrictAs(Bound other, int sign) {
            int order = sign * value.compareTo(other.value);
            return order > 0 || (order == 0 && (isExclusive || !other.isExclusive));
        }
    }

    public static SchemaNumberRange of(AllOfSchemas parts) {
        BigDecimal step = isInteger(parts) ? BigDecimal.ONE : null;
        for (JsonNode factor : parts.keywordValues("multipleOf")) {
            step = step == null ? factor.decimalValue() : leastCommonMultiple(step, factor.decimalValue());
        }
        return new SchemaNumberRange(
                strictestBound(parts, "minimum", "exclusiveMinimum", 1, step),
                strictestBound(parts, "maximum", "exclusiveMaximum", -1, step),
                step);
    }

    public static boolean isInteger(AllOfSchemas parts) {
        return parts.keywordValues("type").stream()
                .anyMatch(types ->
                        Json.values(types).noneMatch(type -> type.asText().equals("number")));
    }

    /** Returns the bound that a format such as {@code int32} implies. */
    public static Optional<Bound> boundOfFormat(String format, int sign) {
        Matcher matcher = INTEGER_FORMAT.matcher(format);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        boolean isSigned = matcher.group(1).isEmpty();
        BigDecimal end = BigDecimal.valueOf(2).pow(Integer.parseInt(matcher.group(2)) - (isSigned ? 1 : 0));
        return Optional.of(
                sign < 0 ? new Bound(end, true) : new Bound(isSigned ? end.negate() : BigDecimal.ZERO, false));
    }

    public static @Nullable Bound strictestBound(
            AllOfSchemas parts, String inclusive, String exclusive, int sign, @Nullable BigDecimal step) {
        List<Bound> bounds = new ArrayList<>();
        parts.keywordValues(inclusive).forEach(value -> bounds.add(new Bound(value.decimalValue(), false)));
        parts.keywordValues(exclusive).forEach(value -> bounds.add(new Bound(value.decimalValue(), true)));
        parts.texts("format").forEach(format -> boundOfFormat(format, sign).ifPresent(bounds::add));
        return bounds.stream()
                .reduce((one, other) -> one.isAtLeastAsStrictAs(other, sign) ? one : other)
                .map(bound -> step == null ? bound : roundToStep(bound, sign, step))
                .orElse(null);
    }

    /** Returns the first multiple of the step that the bound allows. */
    public static Bound roundToStep(Bound bound, int sign, BigDecimal step) {
        BigDecimal first = bound.value()
                .divide(step, 0, sign > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .multiply(step);
        boolean isLeftOut = bound.isExclusive() && first.compareTo(bound.value()) == 0;
        return new Bound(isLeftOut ? first.add(step.multiply(BigDecimal.valueOf(sign))) : first, false);
    }

    public boolean isMultipleOf(BigDecimal factor) {
        return step != null && step.remainder(factor).signum() == 0;
    }

    boolean isBelow(SchemaNumberRange other) {
        if (high == null || other.low == null) {
            return false;
        }
        int order = high.value().compareTo(other.low.value());
        return order < 0 || (order == 0 && (high.isExclusive() || other.low.isExclusive()));
    }

    /** Returns the numbers in the range, if there are at most {@code maxCount}. */
    Optional<List<JsonNode>> enumerate(int maxCount) {
        if (low == null || high == null) {
            return Optional.empty();
        }
        BigDecimal width = high.value().subtract(low.value());
        if (width.signum() <= 0) {
            return Optional.of(List.of(json(low.value())));
        }
        if (step == null || width.compareTo(step.multiply(BigDecimal.valueOf(maxCount))) > 0) {
            return Optional.empty();
        }
        List<JsonNode> numbers = new ArrayList<>();
        for (BigDecimal number = low.value(); number.compareTo(high.value()) <= 0; number = number.add(step)) {
            numbers.add(json(number));
        }
        return Optional.of(numbers);
    }

    public static JsonNode json(BigDecimal number) {
        return Json.number(number.stripTrailingZeros().toPlainString());
    }

    private static BigDecimal leastCommonMultiple(BigDecimal one, BigDecimal other) {
        int scale = Math.max(one.scale(), other.scale());
        BigInteger a = one.setScale(scale).unscaledValue();
        BigInteger b = other.setScale(scale).unscaledValue();
        return new BigDecimal(a.multiply(b).divide(a.gcd(b)), scale);
    }
}
