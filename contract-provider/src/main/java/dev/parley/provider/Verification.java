package dev.parley.provider;

import java.util.List;
import java.util.StringJoiner;

/** What a {@link ProviderVerifier} found. */
public final class Verification {
    private final List<ReplayResult> results;

    Verification(List<? extends ReplayResult> results) {
        this.results = List.copyOf(results);
    }

    /** One for each fixture, in the order of replay. */
    public List<ReplayResult> results() {
        return results;
    }

    /** How many fixtures passed. */
    public int passed() {
        return (int) results.stream().filter(ReplayResult::passed).count();
    }

    /** How many fixtures failed. */
    public int failed() {
        return results.size() - passed();
    }

    /** The counts, then each failure. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n\n").add(passed() + " passed, " + failed() + " failed");
        results.stream().filter(result -> !result.passed()).forEach(result -> text.add(result.message()));
        return text.toString();
    }
}
