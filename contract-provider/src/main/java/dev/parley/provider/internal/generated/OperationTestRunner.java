package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.generated.cases.BaselineTestCases;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase.ExpectedOutcome;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs the generated tests of one operation: first the baseline requests, then variations of one that the provider
 * accepted.
 */
final class OperationTestRunner {
    /**
     * These statuses mean that a resource is missing or already exists. They do not mean that the request is malformed.
     */
    private static final Set<Integer> DATA_DEPENDENT_STATUSES = Set.of(404, 409, 410);

    private final Endpoint endpoint;
    private final GeneratedTestSettings config;
    private final OpenApiValidator validator;
    private final TestCaseSender caseSender;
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

    OperationTestRunner(
            Endpoint endpoint,
            OpenApiValidator validator,
            GeneratedTestSettings config,
            ProviderHttpClient sender,
            ProviderUrl address,
            GeneratedRequestOptions requestOptions,
            UniqueStringGenerator uniqueStrings) {
        this.endpoint = endpoint;
        this.config = config;
        this.validator = validator;
        this.caseSender = new TestCaseSender(validator, sender, address, requestOptions, config);
        this.testData =
                new TestDataSupplier(endpoint, validator, config, caseSender, requestOptions.params(), uniqueStrings);
        this.executor = new TestCaseExecutor(caseSender, testData, uniqueStrings);
        this.responseValidator = new GeneratedResponseValidator(validator, config.codes());
        this.collector = new OperationFailureCollector(endpoint, validator, address);
    }

    OperationTestResult run() {
        try {
            BaselineTestCases baseline = BaselineTestCases.of(validator, endpoint, config.seed());
            testData.populateCollection();
            baseline.all().forEach(baselineCase -> attempt(List.of(baselineCase)));
            if (validExchanges.isEmpty()) {
                return skipped(
                        "no valid request can be sent. Check the values given for it, and that a GET needs no body.");
            }
            Optional<TestCaseExchange> accepted = firstAccepted();
            if (accepted.isPresent()
                    || !(collector.hasFailures() || validExchanges.get(0).status() == 401)) {
                runVariations(new TestCaseVariations(
                        accepted.orElse(validExchanges.get(0)).testCase().decodedRequest(),
                        baseline.full().decodedRequest(),
                        config.seed(),
                        testData::hasValueFor));
            }
            return evaluate();
        } catch (UnsatisfiableSchemaException | InvalidSpecException | LimitExceededException e) {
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
        for (TestCaseVariations.Variation variation : variations.all(config.maxRequests())) {
            if (shouldStop() || !limitWarnings.isEmpty()) {
                return;
            }
            attempt(variation.alternatives())
                    .filter(exchange ->
                            exchange.testCase().expected() == ExpectedOutcome.ACCEPTANCE && exchange.wasRefused())
                    .ifPresent(refused -> confirmRefusal(refused, variations));
        }
    }

    /** Sends the first alternative that the validator confirms, unless the same request was sent before. */
    private Optional<TestCaseExchange> attempt(List<GeneratedTestCase> alternatives) {
        Optional<GeneratedTestCase> chosen = alternatives.stream()
                .filter(alternative -> executor.prepare(alternative).isPresent())
                .findFirst()
                .filter(alternative -> !shouldStop()
                        && sentCases.add(List.of(
                                alternative.decodedRequest().toRequest(),
                                alternative.violationCode(),
                                alternative.location() != null
                                        && alternative.location().isInPathParameter())));
        if (chosen.isPresent() && caseCount++ >= config.maxRequests()) {
            if (limitWarnings.isEmpty()) {
                limitWarnings.add(endpoint.id() + ": it has more cases than the limit of " + config.maxRequests()
                        + ". Raise " + Setting.GENERATED_MAX_REQUESTS + ", or vary the seed.");
            }
            return Optional.empty();
        }
        Optional<TestCaseExchange> exchange = chosen.flatMap(executor::execute);
        exchange.ifPresent(this::recordExchange);
        return exchange;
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
        Optional<RuleViolation> failure =
                collector.firstNewFailure(exchange, violations).filter(violation -> exchange.response() != null);
        TestCaseExchange shrunk = failure.map(violation ->
                        new FailingRequestShrinker(executor, responseValidator).shrink(exchange, violation))
                .orElse(exchange);
        collector.add(shrunk, responseValidator.violations(shrunk), "");
        collector.add(exchange, violations, "");
    }

    /**
     * Blames a refusal on the value only if the provider never accepted that value, and accepts the same request with
     * another value.
     */
    private void confirmRefusal(TestCaseExchange refused, TestCaseVariations variations) {
        RequestValueLocation location = requireNonNull(refused.testCase().location());
        JsonNode value = location.valueIn(refused.testCase().decodedRequest());
        if (validExchanges.stream()
                .anyMatch(other -> other.wasAccepted()
                        && Json.equivalent(location.valueIn(other.testCase().decodedRequest()), value))) {
            return;
        }
        for (GeneratedTestCase control : variations.controlCases(refused.testCase(), location)) {
            Optional<TestCaseExchange> acceptedControl =
                    executor.execute(control).filter(TestCaseExchange::wasAccepted);
            if (acceptedControl.isPresent()) {
                validExchanges.add(acceptedControl.get());
                reportViolation(
                        refused,
                        GeneratedViolationCodes.REFUSED,
                        "The spec allows this value, and the provider accepts the same request with another value.");
                return;
            }
        }
    }

    private OperationTestResult evaluate() {
        TestCaseExchange first = validExchanges.get(0);
        Optional<RejectionDiagnosis> lost = LostResourceDetector.detect(validExchanges, testData);
        if (firstAccepted().isEmpty() && !collector.hasFailures()) {
            RejectionDiagnosis diagnosis = lost.orElseGet(() -> RejectionDiagnosis.of(
                    validExchanges,
                    RequestValueLocation.roots(first.testCase().decodedRequest()).stream()
                            .anyMatch(location -> location.isInPathParameter() && !testData.hasValueFor(location))));
            RuleViolation violation = reportViolation(first, diagnosis.code(), diagnosis.advice());
            if (violation.isWarning()) {
                return skipped("no valid request got through\n"
                        + collector.describeExchange(first, List.of(violation), diagnosis.advice()));
            }
        } else {
            lost.ifPresent(diagnosis -> reportViolation(first, diagnosis.code(), diagnosis.advice()));
        }
        for (TestCaseExchange exchange : firstAccepted().isPresent() ? validExchanges : List.<TestCaseExchange>of()) {
            boolean mustBeAccepted = exchange.testCase().location() == null
                    && (exchange.testCase().expected() == ExpectedOutcome.ACCEPTANCE || exchange.status() == 415);
            if (exchange.wasRefused() && mustBeAccepted) {
                reportViolation(
                        exchange,
                        GeneratedViolationCodes.REFUSED,
                        "The provider accepts other requests. Does it require something that is optional in the spec, or not support one of the spec's media types?");
            } else if (exchange.status() / 100 == 4
                    && !DATA_DEPENDENT_STATUSES.contains(exchange.status())
                    && !collector.hasReportedRefusal(exchange)) {
                reportViolation(exchange, GeneratedViolationCodes.DECLINED, "");
            }
        }
        return collector.hasFailures() ? failed() : outcome(Verdict.PASSED, "");
    }

    private RuleViolation reportViolation(TestCaseExchange exchange, String code, String advice) {
        RuleViolation violation = config.codes().statusViolation(code, exchange, "a success");
        collector.add(exchange, List.of(violation), advice);
        return violation;
    }

    private Optional<TestCaseExchange> firstAccepted() {
        return validExchanges.stream().filter(TestCaseExchange::wasAccepted).findFirst();
    }

    private OperationTestResult failed() {
        return outcome(Verdict.FAILED, collector.failureMessage(config.seed()));
    }

    private OperationTestResult skipped(String reason) {
        return config.codes().isWarning(GeneratedViolationCodes.UNPROVEN, endpoint)
                ? outcome(Verdict.SKIPPED, OperationTestResult.skipMessage(endpoint, reason))
                : outcome(
                        Verdict.FAILED,
                        OperationTestResult.title(endpoint) + " is unproven: " + Text.printable(reason));
    }

    private OperationTestResult outcome(Verdict verdict, String message) {
        List<String> warnings = Stream.concat(collector.warnings().stream(), limitWarnings.stream())
                .toList();
        return new OperationTestResult(
                endpoint,
                verdict,
                caseSender.requestCount(),
                Set.copyOf(statuses),
                collector.collectedViolations(),
                verdict == Verdict.SKIPPED ? List.of(message) : warnings,
                message,
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos));
    }
}
