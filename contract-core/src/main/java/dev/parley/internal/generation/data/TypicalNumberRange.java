package dev.parley.internal.generation.data;

import org.jspecify.annotations.Nullable;

/** The typical range and number of decimals for a numeric field, based on its name. */
public record TypicalNumberRange(long low, long high, int decimals, boolean isWidened) {
    /** Seconds since 1970 at the start of 2023 and of 2025. */
    private static final long FIRST_SECOND = 1_672_531_200L;

    private static final long LAST_SECOND = 1_735_689_600L;

    public static TypicalNumberRange of(FieldNameWords field) {
        for (String term : field.lookupTerms()) {
            TypicalNumberRange range = forTerm(term);
            if (range != null) {
                return range;
            }
        }
        return between(1, 100, 2);
    }

    /** Later attempts use a wider range, for example to find the last of many unique items. */
    public TypicalNumberRange widened(int attempt, int usedCount) {
        long lower = attempt % 2 == 0 ? low : Math.min(low, 0) - attempt;
        long higher = high + 2L * usedCount + (1L << Math.min(attempt, 30));
        return attempt < 3 ? this : new TypicalNumberRange(lower, higher, 2, true);
    }

    private static @Nullable TypicalNumberRange forTerm(String term) {
        return switch (term) {
            case "id", "number" -> between(100, 9_999, 0);
            case "age" -> between(18, 80, 0);
            case "year", "yearbuilt" -> between(1950, 2024, 0);
            case "month" -> between(1, 12, 0);
            case "day", "days" -> between(1, 28, 0);
            case "hour", "hours" -> between(1, 23, 0);
            case "minute", "minutes", "second", "seconds" -> between(1, 59, 0);
            case "latitude", "lat" -> between(-60, 70, 4);
            case "longitude", "lon", "lng" -> between(-170, 170, 4);
            case "price", "amount", "cost", "total", "balance", "fee" -> between(5, 500, 2);
            case "count", "quantity", "qty" -> between(1, 20, 0);
            case "limit", "perpage", "pagesize", "maxresults" -> between(10, 50, 0);
            case "page", "pagenumber", "version", "offset", "index", "priority", "level" -> between(1, 5, 0);
            case "rating", "stars" -> between(1, 5, 1);
            case "percent", "percentage", "score" -> between(1, 100, 1);
            case "ratio", "probability", "confidence" -> between(0, 1, 2);
            case "port" -> between(1_024, 9_999, 0);
            case "width", "height" -> between(100, 1_200, 0);
            case "timestamp", "created", "updated", "at", "date", "expires" -> between(FIRST_SECOND, LAST_SECOND, 0);
            default -> null;
        };
    }

    private static TypicalNumberRange between(long low, long high, int decimals) {
        return new TypicalNumberRange(low, high, decimals, false);
    }
}
