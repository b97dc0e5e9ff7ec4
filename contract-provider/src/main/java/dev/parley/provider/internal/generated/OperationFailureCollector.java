package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.provider.internal.http.ProviderUrl;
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

/**
 * Collects the failures and warnings of one operation's generated tests, without duplicates and with secrets redacted.
 */
final class OperationFailureCollector {
    private static final int MAX_FAILURES = 10;
    private static final int MAX_ROWS = 20;

    private final Endpoint endpoint;
    private final OpenApiValidator validator;
    private final ProviderUrl address;
    private final Set<String> seenKeys = new HashSet<>();
    private final Set<String> seenRequests = new HashSet<>();
    private final List<Violation> collectedViolations = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();

    OperationFailureCollector(Endpoint endpoint, OpenApiValidator validator, ProviderUrl address) {
        this.endpoint = endpoint;
        this.validator = validator;
        this.address = address;
    }

    /** Returns the first violation that is not a warning and has not been recorded yet. */
    Optional<RuleViolation> firstNewFailure(TestCaseExchange exchange, List<RuleViolation> violations) {
        return violations.stream()
                .filter(violation -> !violation.isWarning()
                        && !seenKeys.contains(GeneratedResponseValidator.deduplicationKey(violation, exchange)))
                .findFirst();
    }

    void add(TestCaseExchange exchange, List<RuleViolation> violations, String advice) {

        List<RuleViolation> unseen = violations.stream()
                .filter(violation -> seenKeys.add(GeneratedResponseValidator.deduplicationKey(violation, exchange)))
                .toList();
        if (unseen.isEmpty()) {
            return;
        }
        FailureRedactor redactor = new FailureRedactor(validator, exchange.sent());
        List<RuleViolation> redacted =
                unseen.stream().map(redactor::redactViolation).toList();
        // Several cases may shrink to the same request.
        if (RuleViolation.hasErrors(redacted)
                && !seenRequests.add(redactor.curlCommand(address).orElse("")
                        + redacted.get(0).code()
                        + redacted.get(0).place())) {
            return;
        }
        collectedViolations.addAll(redacted);
        if (RuleViolation.hasErrors(redacted)) {
            failures.add(describeExchange(exchange, redacted, advice));
        } else {
            redacted.forEach(violation -> warnings.computeIfAbsent(
                            violation.place() + " " + RuleViolation.message(violation) + " (" + violation.code() + ")",
                            same -> new ArrayList<>())
                    .add(redactor.redactText(exchange.testCase().title())));
        }
    }

    boolean hasReportedRefusal(TestCaseExchange exchange) {
        return seenKeys.contains(GeneratedViolationCodes.REFUSED + " " + exchange.status() + " "
                + exchange.testCase().title());
    }

    boolean hasFailures() {
        return !failures.isEmpty();
    }

    boolean isFull() {
        return failures.size() >= MAX_FAILURES;
    }

    List<Violation> collectedViolations() {
        return List.copyOf(collectedViolations);
    }

    List<String> warnings() {
        List<String> lines = new ArrayList<>();
        warnings.forEach(
                (text, titles) -> lines.add(endpoint.id() + ": " + text + ", sent " + Text.listFirst(1, titles)));
        return lines;
    }

    String failureMessage(long seed) {
        return OperationTestResult.title(endpoint) + " failed " + Text.count(failures.size(), "generated test")
                + (seed == 0 ? "" : " with seed " + seed) + "\n" + String.join("\n\n", failures);
    }

    String describeExchange(TestCaseExchange exchange, List<RuleViolation> redacted, String advice) {
        FailureRedactor redactor = new FailureRedactor(validator, exchange.sent());
        StringJoiner lines = new StringJoiner("\n");
        lines.add("  sent       "
                + redactor.redactText(exchange.testCase().title()).replace("\n", "\\n"));
        lines.add(ViolationTable.format(
                redacted.stream()
                        .limit(MAX_ROWS)
                        .map(OperationFailureCollector::withPaddedLocation)
                        .toList(),
                "  "));
        Response response = exchange.response();
        if (response != null && response.status() >= 400) {
            redactor.bodyExcerpt(response).ifPresent(text -> lines.add("  response   " + text));
        }
        redactor.curlCommand(address).ifPresent(curl -> lines.add("  repeat it  " + curl));
        return Text.printable((advice.isEmpty() ? lines : lines.add("  " + advice)).toString());
    }

    private static RuleViolation withPaddedLocation(RuleViolation violation) {
        return new RuleViolation(
                violation.code(),
                "%-9s".formatted(violation.place()),
                violation.expected(),
                violation.actual(),
                violation.sourceSupplier(),
                violation.isWarning());
    }
}
