package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.http.SentRequest;
import org.jspecify.annotations.Nullable;

/**
 * A generated test case with the request that was sent and the response that came back.
 *
 * @param intendedViolation the single violation that the validator found in an invalid case
 * @param noResponseReason what happened instead, if there was no response
 */
record TestCaseExchange(
        GeneratedTestCase testCase,
        SentRequest sent,
        @Nullable RuleViolation intendedViolation,
        @Nullable Response response,
        String noResponseReason) {
    /** Returns 0 if there was no response. */
    int status() {
        return response == null ? 0 : response.status();
    }

    boolean wasAccepted() {
        return status() > 0 && status() < 400;
    }

    /**
     * Whether the provider rejected the request as malformed, rather than for a reason such as missing data or
     * permissions.
     */
    boolean wasRefused() {
        return status() == 400 || status() == 405 || status() == 406 || status() == 415;
    }
}
