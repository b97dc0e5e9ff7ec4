package dev.parley.internal.generation;

/**
 * The options for generating data.
 *
 * @param isMinimal whether everything optional is omitted and everything nullable is null
 * @param usesExamples whether the spec's examples and defaults are preferred to generated values
 */
public record Mode(long seed, boolean isMinimal, boolean usesExamples) {
    public static final Mode DEFAULT = new Mode(0, false, true);

    public Mode withSeed(long newSeed) {
        return new Mode(newSeed, isMinimal, usesExamples);
    }

    public Mode minimal() {
        return new Mode(seed, true, usesExamples);
    }

    public Mode withoutExamples() {
        return new Mode(seed, isMinimal, false);
    }
}
