package dev.parley.internal.generation;

/**
 * What kind of data is wanted.
 *
 * @param isMinimal whether all that is optional is left out, and all that is nullable is null
 * @param usesExamples whether the spec's own examples and defaults come before made-up values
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
