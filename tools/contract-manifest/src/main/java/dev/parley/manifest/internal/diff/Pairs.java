package dev.parley.manifest.internal.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The entries of two lists: those that are in both, those that are gone, and those that are new. */
record Pairs<T>(List<Map.Entry<T, T>> kept, List<T> removed, List<T> added) {
    /** Tries each test in turn on the entries that are still without a partner. */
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
