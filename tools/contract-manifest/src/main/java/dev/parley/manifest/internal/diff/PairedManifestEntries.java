package dev.parley.manifest.internal.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** The entries of an old and a new list, split into matched pairs, removed entries and added entries. */
record PairedManifestEntries<T>(List<Map.Entry<T, T>> matched, List<T> removed, List<T> added) {
    /** Starts with no entry matched. */
    static <T> PairedManifestEntries<T> of(List<T> old, List<T> now) {
        return new PairedManifestEntries<>(new ArrayList<>(), new ArrayList<>(old), new ArrayList<>(now));
    }

    /** Applies a matcher to the entries that are still unmatched. */
    PairedManifestEntries<T> matchBy(BiPredicate<T, T> matcher) {
        removed.removeIf(entry -> tryMatch(entry, matcher));
        return this;
    }

    void forEachMatch(BiConsumer<T, T> action) {
        matched.forEach(pair -> action.accept(pair.getKey(), pair.getValue()));
    }

    private boolean tryMatch(T entry, BiPredicate<T, T> matcher) {
        for (int i = 0; i < added.size(); i++) {
            if (matcher.test(entry, added.get(i))) {
                return matched.add(Map.entry(entry, added.remove(i)));
            }
        }
        return false;
    }
}
