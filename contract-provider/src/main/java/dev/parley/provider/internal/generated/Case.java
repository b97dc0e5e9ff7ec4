package dev.parley.provider.internal.generated;

import dev.parley.internal.wire.Call;
import org.jspecify.annotations.Nullable;

/**
 * One generated request, as values.
 *
 * @param title what it is, to follow "sent"
 * @param code the code of its one fault; empty text if it is valid
 * @param site the place that it is about, which nothing may change afterwards
 */
record Case(
        String title,
        Call call,
        Due due,
        String code,
        @Nullable Site site) {
    /** What the provider owes a case. */
    enum Due {
        /** The spec names this very value, so to refuse it is to break the spec. */
        ACCEPTANCE,
        /** It is valid, but made up: a rule that no spec can state may forbid it. */
        AN_ANSWER,
        REFUSAL,
        /** It is invalid, but frameworks turn it into a valid one unless told not to. */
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

    /** Whether a change at this place would undo what the case is about. */
    boolean isAbout(Site other) {
        return site != null && (site.liesIn(other) || other.liesIn(site));
    }
}
