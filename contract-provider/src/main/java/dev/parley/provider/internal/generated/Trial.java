package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.discretion.Sent;
import org.jspecify.annotations.Nullable;

/**
 * A case, as it went out and was answered.
 *
 * @param planted the one fault that the validator found in an invalid case
 * @param mishap what came, where no answer did
 */
record Trial(
        Case of,
        Sent sent,
        @Nullable Fault planted,
        @Nullable Response answer,
        String mishap) {
    /** 0 without an answer. */
    int status() {
        return answer == null ? 0 : answer.status();
    }

    boolean wasAccepted() {
        return status() > 0 && status() < 400;
    }

    /** Whether the provider called the request malformed, rather than unwelcome. */
    boolean wasRefused() {
        return status() == 400 || status() == 405 || status() == 406 || status() == 415;
    }
}
