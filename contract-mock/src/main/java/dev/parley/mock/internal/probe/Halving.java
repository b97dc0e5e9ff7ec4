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
public final class Halving<T> {
    /**
     * With up to this many needed candidates, all remaining ones are tried at once. With more, many are assumed to be
     * needed, and the steps get smaller.
     */
    private static final int FEW = 3;

    private final Predicate<List<T>> passesWithout;
    private final List<T> spare = new ArrayList<>();
    private final List<T> needed = new ArrayList<>();

    public Halving(Predicate<List<T>> passesWithout) {
        this.passesWithout = passesWithout;
    }

    /** {@code implied} returns the candidates that a needed one implies. They are not tried. */
    public void sort(List<T> candidates, Function<T, Collection<T>> implied) {
        List<T> open = new ArrayList<>(candidates);
        needed.forEach(known -> open.removeAll(implied.apply(known)));
        int step = open.size();
        while (!open.isEmpty()) {
            int count = Math.min(step, open.size());
            if (drops(open, count)) {
                step = count * 2;
            } else {
                T found = firstNeeded(open, count);
                needed.add(found);
                open.removeAll(implied.apply(found));
                step = needed.size() <= FEW ? open.size() : Math.max(1, spare.size() / needed.size());
            }
        }
    }

    public List<T> needed() {
        return List.copyOf(needed);
    }

    public List<T> spare() {
        return List.copyOf(spare);
    }

    /**
     * The test is known to fail without the first {@code count} candidates. Removes them up to and including the first
     * needed one, and returns that.
     */
    private T firstNeeded(List<T> open, int count) {
        int suspects = count;
        while (suspects > 1) {
            int half = suspects / 2;
            suspects = drops(open, half) ? suspects - half : half;
        }
        return open.remove(0);
    }

    /** Runs the test without the first {@code count} candidates, and removes them from the list if it passes. */
    private boolean drops(List<T> open, int count) {
        List<T> first = open.subList(0, count);
        List<T> gone = new ArrayList<>(spare);
        gone.addAll(first);
        boolean passes = passesWithout.test(gone);
        if (passes) {
            spare.addAll(first);
            first.clear();
        }
        return passes;
    }
}
