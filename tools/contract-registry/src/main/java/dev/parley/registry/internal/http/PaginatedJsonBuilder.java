package dev.parley.registry.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import dev.parley.tasks.internal.StoreConflictException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds one page of a list response, as {@code {items, next}}. */
public final class PaginatedJsonBuilder {
    /** How many store pages to read for one response while an unindexed filter matches nothing. */
    private static final int MAX_READS = 5;

    /** Reads the rows whose ids are below {@code id}, highest first. */
    public interface RowSource<T> {
        List<T> before(long id, int size);
    }

    private PaginatedJsonBuilder() {}

    /**
     * Returns a page of documents: newest first if their kind has a timestamp, otherwise by address. A page may be
     * short or empty even though more pages follow.
     *
     * @param toItem returns empty for a document that should be left out
     */
    public static ObjectNode ofDocuments(
            AuthorizedRequest request,
            DocumentSelector selection,
            Function<StoredDocument, Optional<ObjectNode>> toItem) {
        int limit = request.limit();
        List<JsonNode> items = new ArrayList<>();
        Optional<String> next = Optional.of(request.query("after").orElse(""));
        for (int reads = 0; reads < MAX_READS && items.isEmpty() && next.isPresent(); reads++) {
            int size = reads == 0 ? limit : AuthorizedRequest.MAX_PAGE_SIZE;
            DocumentPageRequest paging =
                    new DocumentPageRequest(selection.kind().hasTime(), next.get(), size);
            DocumentPage page = request.store().page(selection, paging);
            next = page.next();
            for (Iterator<StoredDocument> rest = page.items().iterator(); rest.hasNext(); ) {
                StoredDocument stored = rest.next();
                toItem.apply(stored).ifPresent(items::add);
                if (items.size() == limit && rest.hasNext()) {
                    String path = DocumentAddress.of(stored).path();
                    return toJson(items.stream(), paging.cursor(selection.kind().timeOf(stored.value()), path));
                }
            }
        }
        return toJson(items.stream(), next.orElse(null));
    }

    public static ObjectNode ofNames(
            AuthorizedRequest request, StoredNameSet names, Function<String, ObjectNode> toItem) {
        DocumentSelector selection = DocumentSelector.of(names.service(), names.kind());
        return ofDocuments(request, selection, stored -> Optional.of(toItem.apply(names.readName(stored))));
    }

    /**
     * Pages a list that is computed in full. If it changes between two pages, the second fails rather than skip items.
     */
    public static <T> ObjectNode ofComputed(
            AuthorizedRequest request, List<T> all, Function<T, String> identity, Function<T, JsonNode> toItem) {
        String digest = Sha256Digest.hex(all.stream().map(identity).collect(Collectors.joining("\n")), 16);
        String after = cursor(request, "\\d{1,9}:[0-9a-f]{16}").orElse("0:" + digest);
        if (!after.endsWith(digest)) {
            throw new StoreConflictException(
                    "The list has changed since its last page was read. Start again without \"after\".");
        }
        int from = Math.min(all.size(), Integer.parseInt(Text.before(after, ':')));
        return firstOf(request, all.subList(from, all.size()), last -> (from + request.limit()) + ":" + digest, toItem);
    }

    /** Pages a short list in which each item has a unique name. */
    public static <T> ObjectNode ofNamed(
            AuthorizedRequest request, List<T> all, Function<T, String> name, Function<T, JsonNode> toItem) {
        List<String> names = all.stream().map(name).toList();
        int from = request.query("after").map(after -> names.indexOf(after) + 1).orElse(0);
        if (from == 0 && request.query("after").isPresent()) {
            throw invalidCursor();
        }
        return firstOf(request, all.subList(from, all.size()), name, toItem);
    }

    public static <T> ObjectNode ofRows(
            AuthorizedRequest request, RowSource<T> rows, Function<T, Long> id, Function<T, JsonNode> toItem) {
        long after = cursor(request, "\\d{1,18}").map(Long::parseLong).orElse(Long.MAX_VALUE);
        return firstOf(request, rows.before(after, request.limit() + 1), id.andThen(String::valueOf), toItem);
    }

    private static <T> ObjectNode firstOf(
            AuthorizedRequest request, List<T> rest, Function<T, String> cursor, Function<T, JsonNode> toItem) {
        int limit = request.limit();
        return toJson(
                rest.stream().limit(limit).map(toItem), rest.size() > limit ? cursor.apply(rest.get(limit - 1)) : null);
    }

    private static Optional<String> cursor(AuthorizedRequest request, String pattern) {
        Optional<String> after = request.query("after");
        if (after.isPresent() && !after.get().matches(pattern)) {
            throw invalidCursor();
        }
        return after;
    }

    private static HttpProblemException invalidCursor() {
        return HttpProblemException.malformed(
                "\"after\" must be a value that an earlier page returned as \"next\". Start again without it.");
    }

    private static ObjectNode toJson(Stream<JsonNode> items, @Nullable String next) {
        ObjectNode json = Json.object();
        items.forEach(json.putArray("items")::add);
        return json.put("next", next);
    }
}
