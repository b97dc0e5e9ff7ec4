package dev.parley.registry.internal.dashboard.page;

import java.util.Collection;
import java.util.List;

/** The first items of a list, and the number of items that were omitted. */
public record TruncatedList<T>(List<T> items, int omitted) {
    public static <T> TruncatedList<T> of(Collection<T> all, int limit) {
        return new TruncatedList<>(all.stream().limit(limit).toList(), Math.max(0, all.size() - limit));
    }
}
