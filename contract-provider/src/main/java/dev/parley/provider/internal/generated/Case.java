package dev.parley.provider.internal.generated;

import dev.parley.internal.wire.Call;
import org.jspecify.annotations.Nullable;

/**
 * One generated request, before it is serialized, and the outcome that is expected for it.
 *
 * @param title describes the request; messages put it after the word "sent"
 * @param violationCode the code of its single violation, or an empty string if it is valid
 * @param location the parameter or field under test, which later steps must not change
 */
record Case(
        String title,
        Call call,
        Due due,
        String code,
        @Nullable Site site) {
    /** How the provider must respond to a test case. */
    enum Due {
        /** The spec names this exact value, so rejecting it violates the spec. */
        ACCEPTANCE,
        /** The request is valid but generated, so a business rule that no spec can express may forbid it. */
        AN_ANSWER,
        REFUSAL,
        /** The request is invalid, but by default many frameworks coerce it into a valid one. */
        REFUSAL_OR_COERCION
    }

    static Case valid(String title, Call call, Due due) {
        return new Case(title, call, due, "", null);
    }

    boolean isValid() {
        return code.isEmpty();
    }

    Case with(Call other) {
        return new Case(title, other, due, code, site);
    }

    /** Whether a change at this location would affect the value under test. */
    boolean isAbout(Site other) {
        return site != null && (site.liesIn(other) || other.liesIn(site));
    }
}
