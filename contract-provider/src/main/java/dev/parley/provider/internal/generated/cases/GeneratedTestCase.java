package dev.parley.provider.internal.generated.cases;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.wire.DecodedRequest;
import org.jspecify.annotations.Nullable;

/**
 * One generated request, before it is serialized, and the outcome that is expected for it.
 *
 * @param title describes the request; messages put it after the word "sent"
 * @param violationCode the code of its single violation, or an empty string if it is valid
 * @param location the parameter or field under test, which later steps must not change
 */
public record GeneratedTestCase(
        String title,
        DecodedRequest request,
        ExpectedOutcome expected,
        String violationCode,
        @Nullable RequestValueLocation location) {
    /** How the provider must respond to a test case. */
    public enum ExpectedOutcome {
        /** The spec names this exact value, so rejecting it violates the spec. */
        ACCEPTANCE,
        /** The request is valid but generated, so a business rule that no spec can express may forbid it. */
        AN_ANSWER,
        REFUSAL,
        /** The request is invalid, but by default many frameworks coerce it into a valid one. */
        REFUSAL_OR_COERCION
    }

    static GeneratedTestCase valid(String title, DecodedRequest request) {
        return new GeneratedTestCase(title, request, ExpectedOutcome.AN_ANSWER, "", null);
    }

    public static GeneratedTestCase invalid(String title, DecodedRequest request, String violationCode) {
        return new GeneratedTestCase(title, request, ExpectedOutcome.REFUSAL, violationCode, null);
    }

    public boolean mustBeAccepted() {
        return expected == ExpectedOutcome.ACCEPTANCE;
    }

    public boolean isValid() {
        return violationCode.isEmpty();
    }

    public GeneratedTestCase withValue(RequestValueLocation at, JsonNode value) {
        return new GeneratedTestCase(title, at.withValue(request, value), expected, violationCode, location);
    }

    /** Whether a change at this location would affect the value under test. */
    public boolean overlaps(RequestValueLocation other) {
        return location != null && (location.isInside(other) || other.isInside(location));
    }
}
