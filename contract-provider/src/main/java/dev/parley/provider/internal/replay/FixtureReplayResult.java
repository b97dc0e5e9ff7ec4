package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.provider.ReplayResult;
import dev.parley.provider.internal.report.VerificationReportEntry;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The result of replaying one fixture, with secrets redacted.
 *
 * @param summary the first problem, on one line
 * @param thrown the exceptions that handlers threw
 * @param status the response status, or 0 if there was no response
 * @param proposedDraft the draft created from the response
 */
public record FixtureReplayResult(
        StoredFixture fixture,
        boolean passed,
        List<Violation> violations,
        String message,
        String summary,
        List<Throwable> thrown,
        int status,
        long millis,
        Optional<ObjectNode> proposedDraft)
        implements ReplayResult {
    /** Returns a title such as {@code castle-client: getCastle given "castle exists" returns 200 [3f9a1c07be52]}. */
    public static String title(StoredFixture fixture) {
        StringJoiner given = new StringJoiner("\" and \"", " given \"", "\"").setEmptyValue("");
        fixture.states().forEach(state -> given.add(state.name()));
        String owner = fixture.consumer().isEmpty() ? EnumNames.of(fixture.source()) : fixture.consumer();
        String step = fixture.isStep() ? " at step " + fixture.stepNumber() : "";
        String retired = fixture.status() == Fixture.Status.DEPRECATED ? " (retired, but still live)" : "";
        String title = owner + ": " + fixture.operation() + given + " returns "
                + HttpPayload.of(fixture).status() + step + (isPreview(fixture) ? " (draft)" : retired) + " ["
                + fixture.id() + "]";
        return Text.printable(title).replace('\n', ' ');
    }

    public static boolean isPreview(StoredFixture fixture) {
        return fixture.status() == Fixture.Status.DRAFT;
    }

    /** Creates the report entry for a fixture whose verdict does not come from a response. */
    public static VerificationReportEntry unverifiedEntry(StoredFixture fixture, Verdict verdict, String reason) {
        return new FixtureReplayResult(fixture, false, List.of(), reason, "", List.of(), 0, 0, Optional.empty())
                .toReportEntry(verdict);
    }

    public boolean isPreview() {
        return isPreview(fixture);
    }

    public VerificationReportEntry toReportEntry() {
        return toReportEntry(passed ? Verdict.PASSED : Verdict.FAILED);
    }

    public AssertionError toAssertionError() {
        AssertionError failure = new AssertionError(message, thrown.isEmpty() ? null : thrown.get(0));
        thrown.stream().skip(1).forEach(failure::addSuppressed);
        return failure;
    }

    @Override
    public String toString() {
        return passed ? title(fixture) : message;
    }

    private VerificationReportEntry toReportEntry(Verdict verdict) {
        return new VerificationReportEntry(
                isPreview() ? VerificationReportEntry.Kind.DRAFT : VerificationReportEntry.Kind.FIXTURE,
                fixture.id(),
                fixture.operation(),
                title(fixture),
                verdict,
                status,
                message,
                violations,
                millis,
                fixture.consumer(),
                fixture.location());
    }
}
