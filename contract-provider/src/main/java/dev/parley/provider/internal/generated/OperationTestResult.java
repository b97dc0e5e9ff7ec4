package dev.parley.provider.internal.generated;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.provider.OperationResult;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReportEntry;
import dev.parley.provider.internal.report.VerificationReportEntry.Kind;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.Set;

/**
 * The result of one operation's generated tests, with secrets redacted.
 *
 * @param statuses the statuses of the responses that conformed to the spec
 */
public record OperationTestResult(
        Endpoint operation,
        Verdict verdict,
        int requests,
        Set<Integer> statuses,
        List<Violation> violations,
        List<String> warnings,
        String message,
        long millis)
        implements OperationResult {

    /** Returns a title such as {@code getCastle (GET /castles/{id})}. */
    public static String title(Endpoint endpoint) {
        return Text.printable(endpoint.id() + " (" + endpoint + ")").replace('\n', ' ');
    }

    static String skipMessage(Endpoint endpoint, String reason) {
        return title(endpoint) + " was skipped: " + Text.printable(reason);
    }

    static OperationTestResult notRun(Endpoint endpoint, String reason) {
        return new OperationTestResult(
                endpoint, Verdict.SKIPPED, 0, Set.of(), List.of(), List.of(), skipMessage(endpoint, reason + "."), 0);
    }

    @Override
    public boolean passed() {
        return verdict == Verdict.PASSED;
    }

    @Override
    public boolean failed() {
        return verdict == Verdict.FAILED;
    }

    /** Whether the operation should have been tested but could not be. */
    boolean isUnproven() {
        return verdict == Verdict.SKIPPED && !warnings.isEmpty();
    }

    /** A report already shows the title and the verdict, so the message of a skipped operation is only the reason. */
    public VerificationReportEntry toReportEntry() {
        String id = operation.id();
        String title = title(operation) + (requests == 0 ? "" : ", " + Text.count(requests, "generated request"));
        int start = verdict == Verdict.SKIPPED ? skipMessage(operation, "").length() : 0;
        return new VerificationReportEntry(
                Kind.GENERATED, id, id, title, verdict, 0, message.substring(start), violations, millis, "", "");
    }

    public void addTo(TestResultCollector collector) {
        collector.add(toReportEntry());
        statuses.forEach(status -> collector.recordCoverage(Kind.GENERATED, operation.id(), status));
    }

    @Override
    public String toString() {
        return passed() ? title(operation) : message;
    }
}
