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
 * @param after the {@link DocumentPage#next} of the previous page; empty for the first page
 */
public record DocumentPageRequest(boolean isNewestFirst, String after, int size) {

    public static DocumentPageRequest byAddress(String after, int size) {
        return new DocumentPageRequest(false, after, size);
    }

    public static DocumentPageRequest newestFirst(String after, int size) {
        return new DocumentPageRequest(true, after, size);
    }

    /**
     * When a fixture was created, a version published or a deployment recorded, in microseconds. Empty for other kinds.
     */
    public static Optional<Long> timeOf(String kind, JsonNode document) {
        return hasTime(kind)
                ? Optional.of(epochMicros(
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
    public DocumentPage applyTo(Collection<StoredDocument> all) {
        TreeMap<String, StoredDocument> sorted =
                new TreeMap<>(isNewestFirst ? Comparator.<String>reverseOrder() : Comparator.<String>naturalOrder());
        for (StoredDocument stored : all) {
            DocumentAddress address = DocumentAddress.of(stored);
            sorted.put(cursor(timeOf(address.kind(), stored.value()).orElse(0L), address.path()), stored);
        }
        Map<String, StoredDocument> rest = after.isEmpty() ? sorted : sorted.tailMap(after, false);
        return new DocumentPage(
                rest.values().stream().limit(size).toList(),
                rest.size() > size ? rest.keySet().stream().skip(size - 1L).findFirst() : Optional.empty());
    }

    private static long epochMicros(JsonNode time) {
        try {
            return Math.max(0, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.parse(time.asText())));
        } catch (DateTimeException | ArithmeticException notATime) {
            return 0;
        }
    }
}
