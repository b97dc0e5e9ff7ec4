package dev.parley.internal.generation.value;

/**
 * The options for generating data.
 *
 * @param isMinimal whether everything optional is omitted and everything nullable is null
 * @param usesExamples whether the spec's examples and defaults are preferred to generated values
 */
public record GenerationMode(long seed, boolean isMinimal, boolean usesExamples) {
    public static final GenerationMode DEFAULT = new GenerationMode(0, false, true);

    public GenerationMode withSeed(long newSeed) {
        return new GenerationMode(newSeed, isMinimal, usesExamples);
    }

    public GenerationMode minimal() {
        return new GenerationMode(seed, true, usesExamples);
    }

    public GenerationMode withoutExamples() {
        return new GenerationMode(seed, isMinimal, false);
    }

    /** Attempt 0 uses this mode. Later ones use no examples, and finally are minimal, each with a new seed. */
    public GenerationMode forAttempt(int attempt, int firstMinimal) {
        if (attempt == 0) {
            return this;
        }
        int seedOffset = attempt - firstMinimal;
        return seedOffset < 0 ? withoutExamples() : new GenerationMode(seed + seedOffset, true, false);
    }
}
