package dev.parley.registry.internal.dashboard.page;

import java.util.Collection;
import java.util.List;

/** The start of a list, and how many more it has. */
public record Cut<T>(List<T> items, int more) {
    public static <T> Cut<T> of(Collection<T> all, int most) {
        return new Cut<>(all.stream().limit(most).toList(), Math.max(0, all.size() - most));
    }
}
