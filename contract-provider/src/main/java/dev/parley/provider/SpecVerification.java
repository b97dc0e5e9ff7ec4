package dev.parley.provider;

import dev.parley.provider.internal.generated.GeneratedTestRunner;
import dev.parley.provider.internal.generated.OperationTestResult;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The results of a {@link SpecVerifier} run. */
public final class SpecVerification {
    private final List<OperationResult> results;
    private final Optional<String> untestedWarning;

    SpecVerification(List<OperationTestResult> results) {
        this.untestedWarning = GeneratedTestRunner.untestedWarning(results);
        this.results = List.copyOf(results);
    }

    /** One result for each operation, in the order of the spec. */
    public List<OperationResult> results() {
        return results;
    }

    /** How many operations passed. */
    public int passed() {
        return (int) results.stream().filter(OperationResult::passed).count();
    }

    /** How many operations failed. */
    public int failed() {
        return (int) results.stream().filter(OperationResult::failed).count();
    }

    /** How many operations were excluded or accepted no valid request. */
    public int skipped() {
        return results.size() - passed() - failed();
    }

    /** Returns the counts, each failure and the operations that could not be tested. */
    @Override
    public String toString() {
        StringJoiner text =
                new StringJoiner("\n\n").add(passed() + " passed, " + failed() + " failed, " + skipped() + " skipped");
        results.stream().filter(OperationResult::failed).forEach(result -> text.add(result.message()));
        untestedWarning.ifPresent(text::add);
        return text.toString();
    }
}
