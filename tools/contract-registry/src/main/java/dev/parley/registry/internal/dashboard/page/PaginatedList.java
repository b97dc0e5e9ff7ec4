package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One page of a list, with its navigation links.
 *
 * @param firstLink the link to the first page; empty if this is the first page
 * @param nextLink the link to the next page; empty if this is the last page
 */
public record PaginatedList<T>(List<T> items, String firstLink, String nextLink) {
    public static final int PAGE_SIZE = 50;

    /** Reads the page selected by the query parameter whose name is {@code cursor}. */
    public static PaginatedList<StoredDocument> newest(
            AuthorizedRequest request, String cursor, DocumentSelector selection, int size) {
        return of(
                request,
                cursor,
                request.store()
                        .page(
                                selection,
                                DocumentPageRequest.newestFirst(
                                        request.query(cursor).orElse(""), size)));
    }

    public static PaginatedList<String> names(AuthorizedRequest request, String cursor, StoredNameSet names, int size) {
        DocumentPageRequest paging =
                DocumentPageRequest.byAddress(request.query(cursor).orElse(""), size);
        return of(request, cursor, request.store().page(DocumentSelector.of(names.service(), names.kind()), paging))
                .map(names::readName);
    }

    /** Returns a page of a list that is computed in full, such as a diff. */
    public static <T> PaginatedList<T> slice(AuthorizedRequest request, String cursor, List<T> all) {
        String skipped = request.query(cursor).orElse("0");
        if (!skipped.matches("\\d{1,9}")) {
            throw HttpProblemException.malformed(
                    "\"" + cursor + "\" must be a value from a link to the next page. Start again without it.");
        }
        int from = Math.min(all.size(), Integer.parseInt(skipped));
        int to = Math.min(all.size(), from + PAGE_SIZE);
        return of(
                request,
                cursor,
                all.subList(from, to),
                to < all.size() ? Optional.of(Integer.toString(to)) : Optional.empty());
    }

    public static PaginatedList<StoredDocument> of(AuthorizedRequest request, String cursor, DocumentPage page) {
        return of(request, cursor, page.items(), page.next());
    }

    private static <T> PaginatedList<T> of(
            AuthorizedRequest request, String cursor, List<T> items, Optional<String> next) {
        return new PaginatedList<>(
                items,
                request.query(cursor).isEmpty() ? "" : DashboardLinks.currentUrlWith(request.context(), cursor, ""),
                next.map(after -> DashboardLinks.currentUrlWith(request.context(), cursor, after))
                        .orElse(""));
    }

    public <R> PaginatedList<R> map(Function<T, R> change) {
        return withItems(items.stream().map(change).toList());
    }

    public <R> PaginatedList<R> withItems(List<R> others) {
        return new PaginatedList<>(others, firstLink, nextLink);
    }

    /** Whether the whole list is empty, not only this page. */
    public boolean isEmpty() {
        return items.isEmpty() && firstLink.isEmpty() && nextLink.isEmpty();
    }
}
