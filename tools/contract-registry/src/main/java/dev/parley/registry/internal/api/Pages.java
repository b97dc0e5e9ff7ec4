package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import dev.parley.registry.internal.ledger.Conflict;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds one page of a list response, as {@code {items, next}}. */
final class Pages {
    /** How many store pages to read for one response while an unindexed filter matches nothing. */
    private static final int MOST_READS = 5;

    private Pages() {}

    /**
     * Returns a page of documents: newest first if their kind has a timestamp, otherwise by address. A page may be
     * short or empty even though more pages follow.
     *
     * @param view returns empty for a document that should be left out
     */
    static ObjectNode of(Visit visit, Selection selection, Function<Stored, Optional<? extends JsonNode>> view) {
        boolean isByTime = Paging.hasTime(selection.kind());
        int limit = visit.limit();
        List<JsonNode> items = new ArrayList<>();
        Optional<String> next = Optional.of(after(visit));
        for (int reads = 0; reads < MOST_READS && items.isEmpty() && next.isPresent(); reads++) {
            Paging paging = new Paging(isByTime, next.get(), reads == 0 ? limit : Visit.LARGEST_PAGE);
            Page page = visit.store().page(selection, paging);
            next = page.next();
            for (Iterator<Stored> rest = page.items().iterator(); rest.hasNext(); ) {
                Stored stored = rest.next();
                view.apply(stored).ifPresent(items::add);
                if (items.size() == limit && rest.hasNext()) {
                    long time = Paging.timeOf(selection.kind(), stored.value()).orElse(0L);
                    return json(
                            items,
                            Optional.of(paging.cursor(time, Address.of(stored).path())));
                }
            }
        }
        return json(items, next);
    }

    /**
     * Returns a page of a list that is computed in full. If the list changes between two pages, the second request is
     * rejected, so no item is missed.
     */
    static <T> ObjectNode of(Visit visit, List<T> all, Function<T, String> identity, Function<T, JsonNode> view) {
        String edition = Digest.of(all.stream().map(identity).collect(Collectors.joining("\n")), 16);
        String after = after(visit);
        if (!after.isEmpty() && !after.matches("\\d{1,9}:[0-9a-f]{16}")) {
            throw Problem.malformed("\"after\" must be a value that an earlier page returned as \"next\". Start again without it.");
        }
        if (!after.isEmpty() && !after.endsWith(edition)) {
            throw new Conflict("The list has changed since its last page was read. Start again without \"after\".");
        }
        int from = after.isEmpty() ? 0 : Math.min(all.size(), Integer.parseInt(Text.before(after, ':')));
        int to = Math.min(all.size(), from + visit.limit());
        return json(
                all.subList(from, to).stream().map(view).toList(),
                to < all.size() ? Optional.of(to + ":" + edition) : Optional.empty());
    }

    private static String after(Visit visit) {
        return visit.query("after").orElse("");
    }

    private static ObjectNode json(List<JsonNode> items, Optional<String> next) {
        ObjectNode json = Json.object();
        json.putArray("items").addAll(items);
        return json.put("next", next.orElse(null));
    }
}
