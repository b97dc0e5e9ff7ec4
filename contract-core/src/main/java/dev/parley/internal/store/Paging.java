package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Specifies which page of a list of documents to read.
 *
 * @param isNewestFirst if true, sorts by {@link #timeOf} and then by address, both descending; otherwise by ascending
 *     address
 * @param after the {@link Page#next} of the previous page; empty for the first page
 */
public record Paging(boolean isNewestFirst, String after, int size) {

    public static Paging byAddress(String after, int size) {
        return new Paging(false, after, size);
    }

    public static Paging newestFirst(String after, int size) {
        return new Paging(true, after, size);
    }

    /**
     * When a fixture was created, a version published or a deployment recorded, in microseconds. Empty for other kinds.
     */
    public static Optional<Long> timeOf(String kind, JsonNode document) {
        return hasTime(kind)
                ? Optional.of(micros(
                        switch (kind) {
                            case "fixtures" -> document.path("createdFrom").path("time");
                            case "publications" -> document.path("publishedAt");
                            default -> document.path("at");
                        }))
                : Optional.empty();
    }

    public static boolean hasTime(String kind) {
        return kind.equals("fixtures") || kind.equals("publications") || kind.equals("deployments");
    }

    /** The cursor for a document's position. Cursors, compared as text, sort in the same order as their documents. */
    public String cursor(long time, String path) {
        String digits = Long.toString(time);
        return isNewestFirst ? "0".repeat(Math.max(0, 18 - digits.length())) + digits + ":" + path : path;
    }

    /** Returns the requested page of documents that are already in memory. */
    public Page of(Collection<Stored> all) {
        TreeMap<String, Stored> sorted =
                new TreeMap<>(isNewestFirst ? Comparator.<String>reverseOrder() : Comparator.<String>naturalOrder());
        for (Stored stored : all) {
            Address address = Address.of(stored);
            sorted.put(cursor(timeOf(address.kind(), stored.value()).orElse(0L), address.path()), stored);
        }
        Map<String, Stored> rest = after.isEmpty() ? sorted : sorted.tailMap(after, false);
        return new Page(
                rest.values().stream().limit(size).toList(),
                rest.size() > size ? rest.keySet().stream().skip(size - 1L).findFirst() : Optional.empty());
    }

    private static long micros(JsonNode time) {
        try {
            return Math.max(0, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.parse(time.asText())));
        } catch (DateTimeException | ArithmeticException none) {
            return 0;
        }
    }
}
