package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.provider.internal.redaction.FailureRedactor;
import dev.parley.validation.Violation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Collects the failures and warnings of one operation's generated tests, redacted and without duplicates. */
final class OperationFailureCollector {
    private static final int MAX_FAILURES = 10;
    private static final int MAX_ROWS = 20;

    private final Endpoint endpoint;
    private final GeneratedTestContext context;
    private final Set<String> seenKeys = new HashSet<>();
    private final Set<String> seenRequests = new HashSet<>();
    private final List<Violation> allViolations = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();

    OperationFailureCollector(Endpoint endpoint, GeneratedTestContext context) {
        this.endpoint = endpoint;
        this.context = context;
    }

    /** Returns the first violation that is not a warning and has not been recorded yet. */
    Optional<RuleViolation> firstNewFailure(TestCaseExchange exchange, List<RuleViolation> violations) {
        return violations.stream()
                .filter(violation -> !violation.isWarning() && !seenKeys.contains(exchange.deduplicationKey(violation)))
                .findFirst();
    }

    void add(TestCaseExchange exchange, List<RuleViolation> violations, String advice) {

        List<RuleViolation> unseen = violations.stream()
                .filter(violation -> seenKeys.add(exchange.deduplicationKey(violation)))
                .toList();
        if (unseen.isEmpty()) {
            return;
        }
        FailureRedactor redactor = new FailureRedactor(context.validator(), exchange.sent());
        List<RuleViolation> redacted = redactor.redactViolations(unseen);
        if (!RuleViolation.hasErrors(redacted)) {
            allViolations.addAll(redacted);
            String title = redactor.redactText(exchange.testCase().title());
            for (RuleViolation warning : redacted) {
                warnings.computeIfAbsent(warning.summaryWithCode(), same -> new ArrayList<>())
                        .add(title);
            }
            return;
        }
        // Several cases may shrink to the same request.
        RuleViolation first = redacted.get(0);
        if (seenRequests.add(redactor.curlCommand(context.address()).orElse("") + first.code() + first.place())) {
            allViolations.addAll(redacted);
            failures.add(describeExchange(exchange, redacted, advice));
        }
    }

    boolean hasReportedRefusal(TestCaseExchange exchange) {
        return seenKeys.contains(GeneratedTestViolationCodes.REFUSED + " " + exchange.status() + " "
                + exchange.testCase().title());
    }

    boolean hasFailures() {
        return !failures.isEmpty();
    }

    boolean isFull() {
        return failures.size() >= MAX_FAILURES;
    }

    List<Violation> violations() {
        return List.copyOf(allViolations);
    }

    List<String> warnings() {
        List<String> lines = new ArrayList<>();
        warnings.forEach(
                (text, titles) -> lines.add(endpoint.id() + ": " + text + ", sent " + Text.listFirst(1, titles)));
        return lines;
    }

    String failureMessage() {
        long seed = context.settings().seed();
        return OperationTestResult.title(endpoint) + " failed " + Text.count(failures.size(), "generated test")
                + (seed == 0 ? "" : " with seed " + seed) + "\n" + String.join("\n\n", failures);
    }

    String describeExchange(TestCaseExchange exchange, List<RuleViolation> redacted, String advice) {
        FailureRedactor redactor = new FailureRedactor(context.validator(), exchange.sent());
        StringJoiner lines = new StringJoiner("\n");
        String title = redactor.redactText(exchange.testCase().title());
        lines.add("  sent       " + title.replace("\n", "\\n"));
        List<RuleViolation> rows = redacted.stream()
                .limit(MAX_ROWS)
                .map(row -> row.withPlace("%-9s".formatted(row.place())))
                .toList();
        lines.add(ViolationTable.format(rows, "  "));
        Response response = exchange.response();
        if (response != null && response.status() >= 400) {
            redactor.bodyExcerpt(response).ifPresent(text -> lines.add("  response   " + text));
        }
        redactor.curlCommand(context.address()).ifPresent(curl -> lines.add("  repeat it  " + curl));
        return Text.printable((advice.isEmpty() ? lines : lines.add("  " + advice)).toString());
    }
}
