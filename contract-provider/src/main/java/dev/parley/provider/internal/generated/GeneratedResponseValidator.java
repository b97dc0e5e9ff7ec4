package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase.ExpectedOutcome;
import java.util.ArrayList;
import java.util.List;

/** Finds the violations in the response to one generated request, without comparing it to other responses. */
record GeneratedResponseValidator(OpenApiValidator validator, GeneratedTestViolationCodes codes) {
    List<RuleViolation> violations(TestCaseExchange exchange) {
        Response response = exchange.response();
        if (response == null) {
            return List.of(codes.statusViolation(GeneratedTestViolationCodes.NO_RESPONSE, exchange, "a response"));
        }
        GeneratedTestCase testCase = exchange.testCase();
        if (response.status() >= 500) {
            String expected = testCase.isValid() ? "no server error" : "a 4xx";
            return List.of(codes.statusViolation(GeneratedTestViolationCodes.SERVER_ERROR, exchange, expected));
        }
        List<RuleViolation> violations = new ArrayList<>();
        if (!testCase.isValid() && exchange.wasAccepted()) {
            boolean mustRefuse = testCase.expected() == ExpectedOutcome.REFUSAL;
            String code = mustRefuse ? GeneratedTestViolationCodes.ACCEPTED : GeneratedTestViolationCodes.COERCED;
            violations.add(codes.statusViolation(code, exchange, "a 4xx"));
        }
        String method = exchange.sent().request().method();
        for (RuleViolation violation : validator.validateResponse(exchange.endpoint(), method, response)) {
            boolean isUndeclared = violation.code().equals(ViolationCodes.STATUS) && !exchange.wasAccepted();
            String code = GeneratedTestViolationCodes.UNDECLARED_STATUS;
            violations.add(isUndeclared ? codes.statusViolation(code, exchange, violation.expected()) : violation);
        }
        return violations;
    }

    boolean countsForCoverage(TestCaseExchange exchange, List<RuleViolation> violations) {
        boolean isDeclared = violations.stream()
                .map(RuleViolation::code)
                .noneMatch(GeneratedTestViolationCodes.UNDECLARED_STATUS::equals);
        return isDeclared && exchange.status() > 0 && exchange.status() < 500 && !RuleViolation.hasErrors(violations);
    }
}
