package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.wire.DecodedRequest;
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
    Endpoint endpoint() {
        return sent.endpoint();
    }

    /** The request before it was serialized. */
    DecodedRequest request() {
        return testCase.request();
    }

    /** Returns 0 if there was no response. */
    int status() {
        return response == null ? 0 : response.status();
    }

    boolean wasAccepted() {
        return status() > 0 && status() < 400;
    }

    /** Whether the provider rejected the request as malformed, and not for missing data or permissions. */
    boolean wasRefused() {
        return status() == 400 || status() == 405 || status() == 406 || status() == 415;
    }

    /** A key that is equal for repeats. A violation inside a response counts once, whichever request caused it. */
    String deduplicationKey(RuleViolation violation) {
        boolean isAboutRequest = GeneratedTestViolationCodes.ABOUT_REQUEST.contains(violation.code());
        String subject = isAboutRequest ? testCase.title() : violation.place().replaceAll("\\[\\d+\\]", "[]");
        return violation.code() + " " + status() + " " + subject;
    }
}
