package dev.parley.registry.internal.dashboard.page;

import java.util.List;
import java.util.function.Function;

/** One page of a list. The first page has an empty link to the first, and the last page an empty link to the next. */
public record PaginatedList<T>(List<T> items, String firstLink, String nextLink) {
    public static final int PAGE_SIZE = 50;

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
