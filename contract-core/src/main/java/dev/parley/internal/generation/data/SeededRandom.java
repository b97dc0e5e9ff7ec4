package dev.parley.internal.generation.data;

import java.util.List;

/** A repeatable random number generator. It implements SplitMix64, so that its output cannot change with the JDK. */
public final class SeededRandom {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    public SeededRandom(long seed) {
        this.state = seed;
    }

    /** Derives a seed that depends only on the parent seed and one path step. */
    public static long deriveSeed(long parent, String step) {
        long seed = mix(parent + GOLDEN_GAMMA);
        for (int i = 0; i < step.length(); i++) {
            seed = mix(seed + GOLDEN_GAMMA + step.charAt(i));
        }
        return seed;
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    public int nextInt(int bound) {
        return Math.floorMod(nextLong(), bound);
    }

    /** Both bounds are inclusive. */
    public int between(int low, int high) {
        return (int) (low + Math.floorMod(nextLong(), (long) high - low + 1));
    }

    public boolean nextBoolean() {
        return nextLong() < 0;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(nextInt(choices.size()));
    }

    public String nextString(String alphabet, int length) {
        StringBuilder text = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            text.append(alphabet.charAt(nextInt(alphabet.length())));
        }
        return text.toString();
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
