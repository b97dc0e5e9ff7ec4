package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.provider.internal.generated.cases.BaselineTestCases;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** Runs one operation's generated tests: the baseline requests, then variations of one that the provider accepted. */
final class OperationTestRunner {
    /** These statuses mean that a resource is missing or already exists, and not that the request is malformed. */
    private static final Set<Integer> DATA_DEPENDENT_STATUSES = Set.of(404, 409, 410);

    private final Endpoint endpoint;
    private final GeneratedTestSettings settings;
    private final OpenApiValidator validator;
    private final TestCaseSender sender;
    private final TestDataSupplier testData;
    private final TestCaseExecutor executor;
    private final GeneratedResponseValidator responseValidator;
    private final OperationFailureCollector collector;
    private final long startNanos = System.nanoTime();
    private final Set<List<Object>> sentCases = new HashSet<>();
    private final List<TestCaseExchange> validExchanges = new ArrayList<>();
    private final Set<Integer> statuses = new TreeSet<>();
    private final List<String> limitWarnings = new ArrayList<>();
    private int caseCount;
    private int noResponseCount;

    OperationTestRunner(Endpoint endpoint, GeneratedTestContext context) {
        this.endpoint = endpoint;
        this.settings = context.settings();
        this.validator = context.validator();
        this.sender = new TestCaseSender(context);
        this.testData = new TestDataSupplier(endpoint, context, sender);
        this.executor = new TestCaseExecutor(sender, testData, context.uniqueStrings());
        this.responseValidator = new GeneratedResponseValidator(validator, settings.codes());
        this.collector = new OperationFailureCollector(endpoint, context);
    }

    OperationTestResult run() {
        try {
            BaselineTestCases baseline = BaselineTestCases.of(validator, endpoint, settings.seed());
            testData.populateCollection();
            baseline.all().forEach(baselineCase -> attempt(List.of(baselineCase)));
            if (validExchanges.isEmpty()) {
                return skipped(
                        "no valid request can be sent. Check the values given for it, and that a GET needs no body.");
            }
            TestCaseExchange base = firstAccepted().orElse(validExchanges.get(0));
            if (base.wasAccepted() || !(collector.hasFailures() || base.status() == 401)) {
                DecodedRequest full = baseline.full().request();
                runVariations(new TestCaseVariations(base.request(), full, settings.seed(), testData::hasValueFor));
            }
            return evaluate();
        } catch (UnsatisfiableSchemaException | InvalidSpecException | InputLimitException e) {
            return collector.hasFailures() ? failed() : skipped(String.valueOf(e.getMessage()));
        } catch (ProviderUnreachableException unreachable) {
            // The failures found so far may be what crashed the provider.
            if (collector.hasFailures()) {
                return failed();
            }
            throw unreachable;
        }
    }

    private void runVariations(TestCaseVariations variations) {
        for (TestCaseVariations.Variation variation : variations.all(settings.maxRequests())) {
            if (shouldStop() || !limitWarnings.isEmpty()) {
                return;
            }
            attempt(variation.alternatives())
                    .filter(exchange -> exchange.testCase().mustBeAccepted() && exchange.wasRefused())
                    .ifPresent(refused -> confirmRefusal(refused, variations));
        }
    }

    /** Sends the first alternative that the validator confirms, unless the same request was sent before. */
    private Optional<TestCaseExchange> attempt(List<GeneratedTestCase> alternatives) {
        Optional<GeneratedTestCase> chosen = alternatives.stream()
                .filter(alternative -> executor.prepare(alternative).isPresent())
                .findFirst()
                .filter(alternative -> !shouldStop() && sentCases.add(identityOf(alternative)));
        if (chosen.isPresent() && caseCount++ >= settings.maxRequests()) {
            if (limitWarnings.isEmpty()) {
                limitWarnings.add(endpoint.id() + ": it has more cases than the limit of " + settings.maxRequests()
                        + ". Raise " + Setting.GENERATED_MAX_REQUESTS + ", or vary the seed.");
            }
            return Optional.empty();
        }
        Optional<TestCaseExchange> exchange = chosen.flatMap(executor::execute);
        exchange.ifPresent(this::recordExchange);
        return exchange;
    }

    private static List<Object> identityOf(GeneratedTestCase testCase) {
        boolean isInPath = testCase.location() != null && testCase.location().isInPathParameter();
        return List.of(testCase.request().toRequest(), testCase.violationCode(), isInPath);
    }

    /** Also stops after two missing responses, because each request that hangs takes the whole timeout. */
    private boolean shouldStop() {
        return collector.isFull() || noResponseCount >= 2;
    }

    private void recordExchange(TestCaseExchange exchange) {
        noResponseCount += exchange.response() == null ? 1 : 0;
        if (exchange.testCase().isValid()) {
            validExchanges.add(exchange);
        }
        List<RuleViolation> violations = responseValidator.violations(exchange);
        if (responseValidator.countsForCoverage(exchange, violations)) {
            statuses.add(exchange.status());
        }
        Optional<RuleViolation> failure = collector.firstNewFailure(exchange, violations);
        TestCaseExchange shrunk = failure.isPresent() && exchange.response() != null
                ? new FailingRequestShrinker(executor, responseValidator).shrink(exchange, failure.get())
                : exchange;
        collector.add(shrunk, responseValidator.violations(shrunk), "");
        collector.add(exchange, violations, "");
    }

    /** Blames the value only if the provider never accepted it, and accepts the same request with another value. */
    private void confirmRefusal(TestCaseExchange refused, TestCaseVariations variations) {
        RequestValueLocation location = requireNonNull(refused.testCase().location());
        JsonNode value = location.valueIn(refused.request());
        if (validExchanges.stream()
                .anyMatch(other -> other.wasAccepted() && Json.equivalent(location.valueIn(other.request()), value))) {
            return;
        }
        for (GeneratedTestCase control : variations.controlCases(refused.testCase(), location)) {
            TestCaseExchange exchange = executor.execute(control).orElse(null);
            if (exchange != null && exchange.wasAccepted()) {
                validExchanges.add(exchange);
                String advice =
                        "The spec allows this value, and the provider accepts the same request with another value.";
                reportViolation(refused, GeneratedTestViolationCodes.REFUSED, advice);
                return;
            }
        }
    }

    private OperationTestResult evaluate() {
        TestCaseExchange first = validExchanges.get(0);
        Optional<RejectionDiagnosis> lost = NotFoundAfterCreateCheck.detect(validExchanges, testData);
        if (firstAccepted().isEmpty() && !collector.hasFailures()) {
            RejectionDiagnosis diagnosis = lost.orElseGet(() -> RejectionDiagnosis.of(validExchanges, testData));
            RuleViolation violation = reportViolation(first, diagnosis.code(), diagnosis.advice());
            if (violation.isWarning()) {
                return skipped("no valid request got through\n"
                        + collector.describeExchange(first, List.of(violation), diagnosis.advice()));
            }
        } else {
            lost.ifPresent(diagnosis -> reportViolation(first, diagnosis.code(), diagnosis.advice()));
        }
        if (firstAccepted().isPresent()) {
            validExchanges.forEach(this::reportIfRejected);
        }
        return collector.hasFailures() ? failed() : result(Verdict.PASSED, "");
    }

    private void reportIfRejected(TestCaseExchange exchange) {
        GeneratedTestCase testCase = exchange.testCase();
        int status = exchange.status();
        if (exchange.wasRefused() && testCase.location() == null && (testCase.mustBeAccepted() || status == 415)) {
            String advice =
                    "The provider accepts other requests. Does it require something that is optional in the spec,"
                            + " or not support one of the spec's media types?";
            reportViolation(exchange, GeneratedTestViolationCodes.REFUSED, advice);
        } else if (status / 100 == 4
                && !DATA_DEPENDENT_STATUSES.contains(status)
                && !collector.hasReportedRefusal(exchange)) {
            reportViolation(exchange, GeneratedTestViolationCodes.DECLINED, "");
        }
    }

    private RuleViolation reportViolation(TestCaseExchange exchange, String code, String advice) {
        RuleViolation violation = settings.codes().statusViolation(code, exchange, "a success");
        collector.add(exchange, List.of(violation), advice);
        return violation;
    }

    private Optional<TestCaseExchange> firstAccepted() {
        return validExchanges.stream().filter(TestCaseExchange::wasAccepted).findFirst();
    }

    private OperationTestResult failed() {
        return result(Verdict.FAILED, collector.failureMessage());
    }

    private OperationTestResult skipped(String reason) {
        if (settings.codes().isWarning(GeneratedTestViolationCodes.UNPROVEN, endpoint)) {
            return result(Verdict.SKIPPED, OperationTestResult.skipMessage(endpoint, reason));
        }
        return result(Verdict.FAILED, OperationTestResult.title(endpoint) + " is unproven: " + Text.printable(reason));
    }

    private OperationTestResult result(Verdict verdict, String message) {
        List<String> warnings = new ArrayList<>(collector.warnings());
        warnings.addAll(limitWarnings);
        List<String> shown = verdict == Verdict.SKIPPED ? List.of(message) : warnings;
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
        return new OperationTestResult(
                endpoint, verdict, sender.requestCount(), statuses, collector.violations(), shown, message, millis);
    }
}
