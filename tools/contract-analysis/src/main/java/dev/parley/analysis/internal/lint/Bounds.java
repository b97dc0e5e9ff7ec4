package dev.parley.analysis.internal.lint;

import dev.parley.internal.schema.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a lower and an upper bound in a schema that no value can satisfy together. */
final class Bounds {
    private record Bound(String keyword, BigDecimal value) {
        boolean isExclusive() {
            return keyword.startsWith("exclusive");
        }

        @Override
        public String toString() {
            return keyword + " " + value;
        }
    }

    private Bounds() {}

    static Optional<String> clash(String type, List<Schema> parts) {
        return switch (type) {
            case "string" -> clash(all(parts, "minLength"), all(parts, "maxLength"), false);
            case "array" -> clash(all(parts, "minItems"), all(parts, "maxItems"), false);
            case "object" -> clash(all(parts, "minProperties"), all(parts, "maxProperties"), false);
            case "integer", "number" ->
                clash(
                        all(parts, "minimum", "exclusiveMinimum"),
                        all(parts, "maximum", "exclusiveMaximum"),
                        type.equals("integer"));
            default -> Optional.empty();
        };
    }

    private static Optional<String> clash(List<Bound> lows, List<Bound> highs, boolean isWhole) {
        for (Bound low : lows) {
            for (Bound high : highs) {
                BigDecimal least = isWhole ? leastWhole(low) : low.value();
                int order = least.compareTo(high.value());
                if (order > 0 || (order == 0 && (high.isExclusive() || (!isWhole && low.isExclusive())))) {
                    return Optional.of(low + " and " + high + " allow no value");
                }
            }
        }
        return Optional.empty();
    }

    private static BigDecimal leastWhole(Bound low) {
        return low.isExclusive()
                ? low.value().setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE)
                : low.value().setScale(0, RoundingMode.CEILING);
    }

    private static List<Bound> all(List<Schema> parts, String... keywords) {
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
