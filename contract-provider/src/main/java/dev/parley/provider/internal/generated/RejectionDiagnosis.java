package dev.parley.provider.internal.generated;

import dev.parley.internal.spec.Endpoint;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.List;

/** Explains why the provider accepted none of an operation's valid requests, and what to do about it. */
record RejectionDiagnosis(String code, String advice) {
    private static final String GIVE_VALUES_ADVICE =
            "Give values that exist, with param(name, value) or the option \"param\", or as examples in the spec.";

    static RejectionDiagnosis of(List<TestCaseExchange> valid, TestDataSupplier testData) {
        TestCaseExchange first = valid.get(0);
        Endpoint endpoint = first.endpoint();
        if (first.status() == 401 || first.status() == 403) {
            boolean isUnauthorized =
                    first.status() == 401 && !endpoint.security().isEmpty();
            String advice = "Supply credentials that the provider accepts here" + securitySchemeHint(endpoint)
                    + ", with header(name, value) or the option \"header\".";
            return new RejectionDiagnosis(
                    isUnauthorized ? GeneratedTestViolationCodes.UNAUTHORIZED : GeneratedTestViolationCodes.UNPROVEN,
                    advice);
        }
        boolean isAbsent = first.status() == 404
                && !endpoint.requestPath().contains("{")
                && endpoint.declaredResponse(404).isEmpty();
        if (isAbsent || first.status() == 405) {
            String advice =
                    "The provider does not seem to have this operation. Check the URL and base path, or skip it.";
            return new RejectionDiagnosis(GeneratedTestViolationCodes.REFUSED, advice);
        }
        // A generated path parameter may not exist at the provider.
        boolean hasGeneratedId = RequestValueLocation.roots(first.request()).stream()
                .anyMatch(location -> location.isInPathParameter() && !testData.hasValueFor(location));
        if (valid.stream().allMatch(TestCaseExchange::wasRefused) && !hasGeneratedId) {
            String advice = "It refused every valid request. Is a rule missing from the spec? " + GIVE_VALUES_ADVICE;
            return new RejectionDiagnosis(GeneratedTestViolationCodes.REFUSED, advice);
        }
        return new RejectionDiagnosis(GeneratedTestViolationCodes.UNPROVEN, GIVE_VALUES_ADVICE);
    }

    private static String securitySchemeHint(Endpoint endpoint) {
        return endpoint.security().stream()
                .flatMap(List::stream)
                .findFirst()
                .map(scheme -> " (" + scheme + ")")
                .orElse("");
    }
}
