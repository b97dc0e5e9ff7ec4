package dev.parley.internal.generation;

import java.util.List;

/**
 * A repeatable random number generator. SplitMix64 is implemented here so that its output cannot change with the JDK.
 */
final class Dice {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private long state;

    Dice(long key) {
        this.state = key;
    }

    /** Derives a seed that depends only on the parent seed and one path step. */
    static long key(long parent, String step) {
        long key = mix(parent + GOLDEN);
        for (int i = 0; i < step.length(); i++) {
            key = mix(key + GOLDEN + step.charAt(i));
        }
        return key;
    }

    long next() {
        state += GOLDEN;
        return mix(state);
    }

    int below(int bound) {
        return Math.floorMod(next(), bound);
    }

    /** Both bounds are inclusive. */
    int between(int low, int high) {
        return (int) (low + Math.floorMod(next(), (long) high - low + 1));
    }

    boolean flip() {
        return next() < 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String characters(String alphabet, int length) {
        StringBuilder text = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            text.append(alphabet.charAt(below(alphabet.length())));
        }
        return text.toString();
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
