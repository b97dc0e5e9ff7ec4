package dev.parley.provider.internal.replay;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.Text;
import dev.parley.provider.ReplayResult;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.StringJoiner;

/**
 * How one fixture fared, with its secrets taken out.
 *
 * @param thrown what handlers threw
 */
public record Outcome(
        StoredFixture fixture, boolean passed, List<Violation> violations, String message, List<Throwable> thrown)
        implements ReplayResult {
    /** Such as {@code castle-client: getCastle given "castle exists" answers 200 [3f9a1c07be52]}. */
    public static String title(StoredFixture fixture) {
        StringJoiner given = new StringJoiner("\" and \"", " given \"", "\"").setEmptyValue("");
        fixture.states().forEach(state -> given.add(state.name()));
        String owner = fixture.consumer().isEmpty() ? StoredFixture.word(fixture.source()) : fixture.consumer();
        return Text.printable(owner + ": " + fixture.operation() + given + " answers " + fixture.responseStatus() + " ["
                        + fixture.id() + "]")
                .replace('\n', ' ');
    }

    public AssertionError toFailure() {
        AssertionError failure = new AssertionError(message, thrown.isEmpty() ? null : thrown.get(0));
        thrown.stream().skip(1).forEach(failure::addSuppressed);
        return failure;
    }

    @Override
    public String toString() {
        return passed ? title(fixture) : message;
    }
}
