package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.changes.StoreConflictException;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds one page of a list response, as {@code {items, next}}. */
final class ApiPagination {
    /** How many store pages to read for one response while an unindexed filter matches nothing. */
    private static final int MAX_READS = 5;

    private ApiPagination() {}

    /**
     * Returns a page of documents: newest first if their kind has a timestamp, otherwise by address. A page may be
     * short or empty even though more pages follow.
     *
     * @param toItem returns empty for a document that should be left out
     */
    static ObjectNode of(
            AuthorizedRequest request,
            DocumentSelector selection,
            Function<StoredDocument, Optional<? extends JsonNode>> toItem) {
        boolean isByTime = selection.kind().hasTime();
        int limit = request.limit();
        List<JsonNode> items = new ArrayList<>();
        Optional<String> next = Optional.of(cursor(request));
        for (int reads = 0; reads < MAX_READS && items.isEmpty() && next.isPresent(); reads++) {
            DocumentPageRequest paging =
                    new DocumentPageRequest(isByTime, next.get(), reads == 0 ? limit : AuthorizedRequest.MAX_PAGE_SIZE);
            DocumentPage page = request.store().page(selection, paging);
            next = page.next();
            for (Iterator<StoredDocument> rest = page.items().iterator(); rest.hasNext(); ) {
                StoredDocument stored = rest.next();
                toItem.apply(stored).ifPresent(items::add);
                if (items.size() == limit && rest.hasNext()) {
                    long time = selection.kind().timeOf(stored.value());
                    return toJson(
                            items,
                            Optional.of(paging.cursor(
                                    time, DocumentAddress.of(stored).path())));
                }
            }
        }
        return toJson(items, next);
    }

    /**
     * Returns a page of a list that is computed in full. If the list changes between two pages, the second request is
     * rejected, so no item is missed.
     */
    static <T> ObjectNode of(
            AuthorizedRequest request, List<T> all, Function<T, String> identity, Function<T, JsonNode> toItem) {
        String listDigest = Sha256Digest.hex(all.stream().map(identity).collect(Collectors.joining("\n")), 16);
        String after = cursor(request);
        if (!after.isEmpty() && !after.matches("\\d{1,9}:[0-9a-f]{16}")) {
            throw HttpProblemException.malformed(
                    "\"after\" must be a value that an earlier page returned as \"next\". Start again without it.");
        }
        if (!after.isEmpty() && !after.endsWith(listDigest)) {
            throw new StoreConflictException(
                    "The list has changed since its last page was read. Start again without \"after\".");
        }
        int from = after.isEmpty() ? 0 : Math.min(all.size(), Integer.parseInt(Text.before(after, ':')));
        int to = Math.min(all.size(), from + request.limit());
        return toJson(
                all.subList(from, to).stream().map(toItem).toList(),
                to < all.size() ? Optional.of(to + ":" + listDigest) : Optional.empty());
    }

    private static String cursor(AuthorizedRequest request) {
        return request.query("after").orElse("");
    }

    private static ObjectNode toJson(List<JsonNode> items, Optional<String> next) {
        ObjectNode json = Json.object();
        json.putArray("items").addAll(items);
        return json.put("next", next.orElse(null));
    }
}
