package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.store.Names;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Stored;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One page of a list, with its navigation links.
 *
 * @param first the link to the first page; empty if this is the first page
 * @param next the link to the next page; empty if this is the last page
 */
public record Paged<T>(List<T> items, String first, String next) {
    public static final int SIZE = 50;

    /** Reads the page selected by the query parameter whose name is {@code cursor}. */
    public static Paged<Stored> newest(Visit visit, String cursor, Selection selection, int size) {
        return of(
                visit,
                cursor,
                visit.store()
                        .page(selection, Paging.newestFirst(visit.query(cursor).orElse(""), size)));
    }

    public static Paged<String> names(Visit visit, String cursor, Names names, int size) {
        Paging paging = Paging.byAddress(visit.query(cursor).orElse(""), size);
        return of(visit, cursor, visit.store().page(Selection.of(names.service(), names.kind()), paging))
                .map(names::name);
    }

    /** Returns a page of a list that is computed in full, such as a diff. */
    public static <T> Paged<T> slice(Visit visit, String cursor, List<T> all) {
        String skipped = visit.query(cursor).orElse("0");
        if (!skipped.matches("\\d{1,9}")) {
            throw Problem.malformed("\"" + cursor + "\" must be a value from a link to the next page. Start again without it.");
        }
        int from = Math.min(all.size(), Integer.parseInt(skipped));
        int to = Math.min(all.size(), from + SIZE);
        return of(
                visit,
                cursor,
                all.subList(from, to),
                to < all.size() ? Optional.of(Integer.toString(to)) : Optional.empty());
    }

    public static Paged<Stored> of(Visit visit, String cursor, Page page) {
        return of(visit, cursor, page.items(), page.next());
    }

    private static <T> Paged<T> of(Visit visit, String cursor, List<T> items, Optional<String> next) {
        return new Paged<>(
                items,
                visit.query(cursor).isEmpty() ? "" : Links.hereWith(visit.context(), cursor, ""),
                next.map(after -> Links.hereWith(visit.context(), cursor, after))
                        .orElse(""));
    }

    public <R> Paged<R> map(Function<T, R> change) {
        return with(items.stream().map(change).toList());
    }

    public <R> Paged<R> with(List<R> others) {
        return new Paged<>(others, first, next);
    }

    /** Whether the whole list is empty, not only this page. */
    public boolean isEmpty() {
        return items.isEmpty() && first.isEmpty() && next.isEmpty();
    }
}
