package dev.parley.analysis.internal.lint.checks;

import dev.parley.internal.schema.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a lower and an upper bound in a schema that no value can satisfy together. */
final class ConflictingBoundsCheck {
    private record Bound(String keyword, BigDecimal value) {
        boolean isExclusive() {
            return keyword.startsWith("exclusive");
        }

        @Override
        public String toString() {
            return keyword + " " + value;
        }
    }

    private ConflictingBoundsCheck() {}

    static Optional<String> findConflict(String type, List<Schema> parts) {
        return switch (type) {
            case "string" -> findConflict(boundsOf(parts, "minLength"), boundsOf(parts, "maxLength"), false);
            case "array" -> findConflict(boundsOf(parts, "minItems"), boundsOf(parts, "maxItems"), false);
            case "object" -> findConflict(boundsOf(parts, "minProperties"), boundsOf(parts, "maxProperties"), false);
            case "integer", "number" ->
                findConflict(
                        boundsOf(parts, "minimum", "exclusiveMinimum"),
                        boundsOf(parts, "maximum", "exclusiveMaximum"),
                        type.equals("integer"));
            default -> Optional.empty();
        };
    }

    private static Optional<String> findConflict(List<Bound> lows, List<Bound> highs, boolean isInteger) {
        for (Bound low : lows) {
            for (Bound high : highs) {
                BigDecimal smallest = isInteger ? smallestInteger(low) : low.value();
                int order = smallest.compareTo(high.value());
                if (order > 0 || (order == 0 && (high.isExclusive() || (!isInteger && low.isExclusive())))) {
                    return Optional.of(low + " and " + high + " allow no value");
                }
            }
        }
        return Optional.empty();
    }

    private static BigDecimal smallestInteger(Bound low) {
        return low.isExclusive()
                ? low.value().setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE)
                : low.value().setScale(0, RoundingMode.CEILING);
    }

    private static List<Bound> boundsOf(List<Schema> parts, String... keywords) {
        List<Bound> bounds = new ArrayList<>();
        for (Schema part : parts) {
            for (String keyword : keywords) {
                if (part.keywords().has(keyword)) {
                    bounds.add(new Bound(keyword, part.keywords().path(keyword).decimalValue()));
                }
            }
        }
        return bounds;
    }
}
