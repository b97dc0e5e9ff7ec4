package dev.parley.mock.internal.probe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Uses bisection to split candidates into those that a test needs and those that can all be removed together. A removed
 * candidate stays removed, so if either of two fields is enough, one of them is found to be needed.
 */
final class NeededFieldBisection<T> {
    /** Up to this many needed candidates, all the rest are tried at once. With more, the steps get smaller. */
    private static final int SPARSE_LIMIT = 3;

    private final Predicate<List<T>> passesWithout;
    private final List<T> unneeded = new ArrayList<>();
    private final List<T> needed = new ArrayList<>();

    NeededFieldBisection(Predicate<List<T>> passesWithout) {
        this.passesWithout = passesWithout;
    }

    /** {@code implied} returns the candidates that a needed one implies. They are not tried. */
    void classify(List<T> candidates, Function<T, Collection<T>> implied) {
        List<T> remaining = new ArrayList<>(candidates);
        needed.forEach(known -> remaining.removeAll(implied.apply(known)));
        int step = remaining.size();
        while (!remaining.isEmpty()) {
            int count = Math.min(step, remaining.size());
            if (tryRemove(remaining, count)) {
                step = count * 2;
            } else {
                T found = findFirstNeeded(remaining, count);
                needed.add(found);
                remaining.removeAll(implied.apply(found));
                step = needed.size() <= SPARSE_LIMIT ? remaining.size() : Math.max(1, unneeded.size() / needed.size());
            }
        }
    }

    List<T> needed() {
        return List.copyOf(needed);
    }

    List<T> unneeded() {
        return List.copyOf(unneeded);
    }

    /**
     * The test is known to fail without the first {@code count} candidates. Removes them up to and including the first
     * needed one, and returns that.
     */
    private T findFirstNeeded(List<T> remaining, int count) {
        int suspects = count;
        while (suspects > 1) {
            int half = suspects / 2;
            suspects = tryRemove(remaining, half) ? suspects - half : half;
        }
        return remaining.remove(0);
    }

    /** Runs the test without the first {@code count} candidates, and removes them from the list if it passes. */
    private boolean tryRemove(List<T> remaining, int count) {
        List<T> first = remaining.subList(0, count);
        List<T> removed = new ArrayList<>(unneeded);
        removed.addAll(first);
        boolean passes = passesWithout.test(removed);
        if (passes) {
            unneeded.addAll(first);
            first.clear();
        }
        return passes;
    }
}
