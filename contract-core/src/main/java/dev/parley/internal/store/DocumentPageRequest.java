package dev.parley.internal.store;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Specifies which page of a list of documents to read.
 *
 * @param isNewestFirst whether to sort by descending {@link DocumentKind#timeOf} and address, not by ascending address
 * @param after the {@link DocumentPage#next} of the previous page; empty for the first page
 */
public record DocumentPageRequest(boolean isNewestFirst, String after, int size) {

    public static DocumentPageRequest byAddress(String after, int size) {
        return new DocumentPageRequest(false, after, size);
    }

    public static DocumentPageRequest newestFirst(String after, int size) {
        return new DocumentPageRequest(true, after, size);
    }

    /** The cursor for a document's position. Cursors, compared as text, sort in the same order as their documents. */
    public String cursor(long time, String path) {
        String digits = Long.toString(time);
        return isNewestFirst ? "0".repeat(Math.max(0, 18 - digits.length())) + digits + ":" + path : path;
    }

    /** Returns the requested page of documents that are already in memory. */
    public DocumentPage applyTo(Collection<StoredDocument> all) {
        TreeMap<String, StoredDocument> sorted =
                isNewestFirst ? new TreeMap<>(Comparator.reverseOrder()) : new TreeMap<>();
        for (StoredDocument stored : all) {
            DocumentAddress address = DocumentAddress.of(stored);
            sorted.put(cursor(address.kind().timeOf(stored.value()), address.path()), stored);
        }
        Map<String, StoredDocument> rest = after.isEmpty() ? sorted : sorted.tailMap(after, false);
        return new DocumentPage(
                rest.values().stream().limit(size).toList(),
                rest.size() > size ? rest.keySet().stream().skip(size - 1L).findFirst() : Optional.empty());
    }
}
