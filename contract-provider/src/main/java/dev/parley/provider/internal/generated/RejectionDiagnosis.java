package dev.parley.provider.internal.generated;

import dev.parley.internal.spec.Endpoint;
import java.util.List;

/** Explains why the provider accepted none of an operation's valid requests, and what to do about it. */
record RejectionDiagnosis(String code, String advice) {
    private static final String GIVE_VALUES_ADVICE =
            "Give values that exist, with param(name, value) or the option \"param\", or as examples in the spec.";

    /** @param hasGeneratedId whether a path parameter has a generated value, which may not exist at the provider */
    static RejectionDiagnosis of(List<TestCaseExchange> valid, boolean hasGeneratedId) {
        TestCaseExchange first = valid.get(0);
        Endpoint endpoint = first.sent().endpoint();
        if (first.status() == 401 || first.status() == 403) {
            return new RejectionDiagnosis(
                    first.status() == 401 && !endpoint.security().isEmpty()
                            ? GeneratedViolationCodes.UNAUTHORIZED
                            : GeneratedViolationCodes.UNPROVEN,
                    "Supply credentials that the provider accepts here" + securitySchemeHint(endpoint)
                            + ", with header(name, value) or the option \"header\".");
        }
        boolean isAbsent = first.status() == 404
                && !endpoint.requestPath().contains("{")
                && endpoint.declaredResponse(404).isEmpty();
        if (isAbsent || first.status() == 405) {
            return new RejectionDiagnosis(
                    GeneratedViolationCodes.REFUSED,
                    "The provider does not seem to have this operation. Check the URL and base path, or skip it.");
        }
        if (valid.stream().allMatch(TestCaseExchange::wasRefused) && !hasGeneratedId) {
            return new RejectionDiagnosis(
                    GeneratedViolationCodes.REFUSED,
                    "It refused every valid request. Is a rule missing from the spec? " + GIVE_VALUES_ADVICE);
        }
        return new RejectionDiagnosis(GeneratedViolationCodes.UNPROVEN, GIVE_VALUES_ADVICE);
    }

    private static String securitySchemeHint(Endpoint endpoint) {
        return endpoint.security().stream()
                .flatMap(List::stream)
                .findFirst()
                .map(scheme -> " (" + scheme + ")")
                .orElse("");
    }
}
