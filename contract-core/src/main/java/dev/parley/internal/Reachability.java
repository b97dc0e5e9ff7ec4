package dev.parley.internal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Breadth-first search of a graph that may have cycles. Each node is visited once. */
public final class Reachability {
    private Reachability() {}

    /** Returns the start nodes and every node that can be reached from them, nearest first. */
    public static <T> Set<T> all(Collection<T> starts, Function<T, Collection<T>> next) {
        Set<T> seen = new LinkedHashSet<>(starts);
        search(seen, next, node -> false);
        return seen;
    }

    /** Whether such a node passes the test. The search stops at the first one that does. */
    public static <T> boolean anyMatch(Collection<T> starts, Function<T, Collection<T>> next, Predicate<T> test) {
        return search(new LinkedHashSet<>(starts), next, test);
    }

    private static <T> boolean search(Set<T> seen, Function<T, Collection<T>> next, Predicate<T> test) {
        Deque<T> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty() && !test.test(pending.element())) {
            for (T node : next.apply(pending.remove())) {
                if (seen.add(node)) {
                    pending.add(node);
                }
            }
        }
        return !pending.isEmpty();
    }
}
