package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase.ExpectedOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the violations in the response to one generated request, without comparing it to other responses. */
record GeneratedResponseValidator(OpenApiValidator validator, GeneratedViolationCodes codes) {
    List<RuleViolation> violations(TestCaseExchange exchange) {
        Response response = exchange.response();
        if (response == null) {
            return List.of(codes.statusViolation(GeneratedViolationCodes.NO_RESPONSE, exchange, "a response"));
        }
        if (response.status() >= 500) {
            return List.of(codes.statusViolation(
                    GeneratedViolationCodes.SERVER_ERROR,
                    exchange,
                    exchange.testCase().isValid() ? "no server error" : "a 4xx"));
        }
        List<RuleViolation> violations = new ArrayList<>();
        if (!exchange.testCase().isValid() && exchange.wasAccepted()) {
            violations.add(codes.statusViolation(
                    exchange.testCase().expected() == ExpectedOutcome.REFUSAL
                            ? GeneratedViolationCodes.ACCEPTED
                            : GeneratedViolationCodes.COERCED,
                    exchange,
                    "a 4xx"));
        }
        for (RuleViolation violation : validateAgainstSpec(exchange, response)) {
            violations.add(
                    violation.code().equals(ViolationCodes.STATUS) && !exchange.wasAccepted()
                            ? codes.statusViolation(
                                    GeneratedViolationCodes.UNDECLARED_STATUS, exchange, violation.expected())
                            : violation);
        }
        return violations;
    }

    boolean countsForCoverage(TestCaseExchange exchange, List<RuleViolation> violations) {
        return exchange.status() > 0
                && exchange.status() < 500
                && !RuleViolation.hasErrors(violations)
                && violations.stream()
                        .noneMatch(violation -> violation.code().equals(GeneratedViolationCodes.UNDECLARED_STATUS));
    }

    /**
     * Returns a key that is equal for repeats of a violation. A violation inside a response counts once, whichever
     * request caused it.
     */
    static String deduplicationKey(RuleViolation violation, TestCaseExchange exchange) {
        boolean isAboutRequest = Set.of(
                        GeneratedViolationCodes.ACCEPTED,
                        GeneratedViolationCodes.COERCED,
                        GeneratedViolationCodes.SERVER_ERROR,
                        GeneratedViolationCodes.REFUSED,
                        GeneratedViolationCodes.DECLINED)
                .contains(violation.code());
        return violation.code() + " " + exchange.status() + " "
                + (isAboutRequest
                        ? exchange.testCase().title()
                        : violation.place().replaceAll("\\[\\d+\\]", "[]"));
    }

    private List<RuleViolation> validateAgainstSpec(TestCaseExchange exchange, Response response) {
        return validator.validateResponse(
                exchange.sent().endpoint(), exchange.sent().request().method(), response);
    }
}
