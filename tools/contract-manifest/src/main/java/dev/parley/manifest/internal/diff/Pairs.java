package dev.parley.manifest.internal.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The entries of an old and a new list, split into matched pairs, removed entries and added entries. */
record Pairs<T>(List<Map.Entry<T, T>> kept, List<T> removed, List<T> added) {
    /** Applies each matcher in turn to the entries that are still unmatched. */
    static <T> Pairs<T> of(List<T> old, List<T> now, List<BiPredicate<T, T>> tests) {
        Pairs<T> pairs = new Pairs<>(new ArrayList<>(), new ArrayList<>(old), new ArrayList<>(now));
        tests.forEach(test -> pairs.removed.removeIf(entry -> pairs.join(entry, test)));
        return pairs;
    }

    private boolean join(T entry, BiPredicate<T, T> test) {
        for (int i = 0; i < added.size(); i++) {
            if (test.test(entry, added.get(i))) {
                return kept.add(Map.entry(entry, added.remove(i)));
            }
        }
        return false;
    }
}
