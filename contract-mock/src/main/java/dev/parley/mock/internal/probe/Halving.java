package dev.parley.mock.internal.probe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Sorts candidates into those that a test needs and those that it can do without, all together. What has gone stays
 * away, so of two fields that stand in for each other, one is found to be needed.
 */
public final class Halving<T> {
    /** Up to this many, all the rest is tried at once. Past it, needs are taken to be dense, and the steps shrink. */
    private static final int FEW = 3;

    private final Predicate<List<T>> passesWithout;
    private final List<T> spare = new ArrayList<>();
    private final List<T> needed = new ArrayList<>();

    public Halving(Predicate<List<T>> passesWithout) {
        this.passesWithout = passesWithout;
    }

    /** Each find may settle other candidates, which {@code implied} names, and which are then not tried. */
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

    /** The test is known to fail without the first {@code count}. Takes off all up to the first that it needs. */
    private T firstNeeded(List<T> open, int count) {
        int suspects = count;
        while (suspects > 1) {
            int half = suspects / 2;
            suspects = drops(open, half) ? suspects - half : half;
        }
        return open.remove(0);
    }

    /** Tries the test without the first {@code count}, and takes them off if it passes. */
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
