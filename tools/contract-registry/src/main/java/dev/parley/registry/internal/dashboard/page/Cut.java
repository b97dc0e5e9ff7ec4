package dev.parley.registry.internal.dashboard.page;

import java.util.Collection;
import java.util.List;

/** The first items of a list, and the number of items that were omitted. */
public record Cut<T>(List<T> items, int more) {
    public static <T> Cut<T> of(Collection<T> all, int most) {
        return new Cut<>(all.stream().limit(most).toList(), Math.max(0, all.size() - most));
    }
}
