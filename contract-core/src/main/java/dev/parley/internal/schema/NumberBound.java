package dev.parley.internal.schema;

import dev.parley.internal.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A lower or upper bound on a number or a size, such as {@code exclusiveMinimum: 0} or {@code maxItems: 3}. */
public record NumberBound(String keyword, BigDecimal value) {
    /** Returns the lower and the upper bound of a format such as {@code int32}, and nothing for any other format. */
    public static List<NumberBound> ofFormat(String format) {
        return switch (format) {
            case "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64" -> {
                boolean isSigned = format.startsWith("i");
                BigDecimal end =
                        BigDecimal.valueOf(2).pow(Integer.parseInt(Text.after(format, 't')) - (isSigned ? 1 : 0));
                BigDecimal start = isSigned ? end.negate() : BigDecimal.ZERO;
                yield List.of(new NumberBound("minimum", start), new NumberBound("exclusiveMaximum", end));
            }
            default -> List.of();
        };
    }

    public boolean isLower() {
        return keyword.startsWith("min") || keyword.equals("exclusiveMinimum");
    }

    public boolean isExclusive() {
        return keyword.startsWith("exclusive");
    }

    public boolean allows(BigDecimal number) {
        int order = number.compareTo(value);
        return order == 0 ? !isExclusive() : (order > 0) == isLower();
    }

    /** Compares two bounds on the same side. */
    public boolean isAtLeastAsStrictAs(NumberBound other) {
        return other.allows(value) || !allows(other.value);
    }

    /** Whether no number satisfies both this bound and one on the other side. */
    public boolean conflictsWith(NumberBound other) {
        return !allows(other.value) || !other.allows(value);
    }

    /** Returns the bound that allows exactly what this one rejects. */
    public NumberBound opposite() {
        if (SchemaKeywords.typeOf(keyword).equals("number")) {
            String inclusive = isLower() ? "maximum" : "minimum";
            String exclusive = isLower() ? "exclusiveMaximum" : "exclusiveMinimum";
            return new NumberBound(isExclusive() ? inclusive : exclusive, value);
        }
        return new NumberBound((isLower() ? "max" : "min") + keyword.substring(3), value.subtract(inward()));
    }

    /** Returns the nearest multiple of the step that this bound allows, as a number of steps. */
    public BigDecimal inSteps(BigDecimal step) {
        BigDecimal count = value.divide(step, 0, isLower() ? RoundingMode.CEILING : RoundingMode.FLOOR);
        return allows(count.multiply(step)) ? count : count.add(inward());
    }

    /** Returns the inclusive bound that allows the same multiples of the step, and is one of them. */
    public NumberBound roundTo(BigDecimal step) {
        return new NumberBound(isLower() ? "minimum" : "maximum", inSteps(step).multiply(step));
    }

    private BigDecimal inward() {
        return BigDecimal.valueOf(isLower() ? 1 : -1);
    }

    @Override
    public String toString() {
        return keyword + " " + value;
    }
}
