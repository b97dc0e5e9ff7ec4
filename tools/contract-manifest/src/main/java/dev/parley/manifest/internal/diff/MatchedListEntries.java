package dev.parley.manifest.internal.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The entries of an old and a new list, split into matched pairs, removed entries and added entries. */
record MatchedListEntries<T>(List<Map.Entry<T, T>> matched, List<T> removed, List<T> added) {
    /** Applies each matcher in turn to the entries that are still unmatched. */
    static <T> MatchedListEntries<T> match(List<T> old, List<T> now, List<BiPredicate<T, T>> matchers) {
        MatchedListEntries<T> pairs =
                new MatchedListEntries<>(new ArrayList<>(), new ArrayList<>(old), new ArrayList<>(now));
        matchers.forEach(matcher -> pairs.removed.removeIf(entry -> pairs.tryMatch(entry, matcher)));
        return pairs;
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
