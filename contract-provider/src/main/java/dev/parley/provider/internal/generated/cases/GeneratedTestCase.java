package dev.parley.provider.internal.generated.cases;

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
        DecodedRequest decodedRequest,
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

    static GeneratedTestCase valid(String title, DecodedRequest decodedRequest, ExpectedOutcome expected) {
        return new GeneratedTestCase(title, decodedRequest, expected, "", null);
    }

    public boolean isValid() {
        return violationCode.isEmpty();
    }

    public GeneratedTestCase withCall(DecodedRequest other) {
        return new GeneratedTestCase(title, other, expected, violationCode, location);
    }

    /** Whether a change at this location would affect the value under test. */
    public boolean overlaps(RequestValueLocation other) {
        return location != null && (location.isInside(other) || other.isInside(location));
    }
}
