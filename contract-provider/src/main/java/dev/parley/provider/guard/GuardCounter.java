package dev.parley.provider.guard;

/** What a {@link ServletGuard} counts. Later releases may add more. */
public enum GuardCounter {
    /** Requests that were checked. */
    CHECKED,
    /** Requests that broke the spec. */
    INVALID_REQUESTS,
    /** Responses that broke the spec. */
    INVALID_RESPONSES,
    /** Requests that {@link GuardMode#STRICT} answered itself. */
    REFUSED,
    /** Exchanges that sampling passed over; under {@link GuardMode#STRICT}, only their responses. */
    NOT_SAMPLED,
    /** Bodies that passed unchecked, being too large, streamed or out of the guard's sight. */
    UNCHECKED_BODIES,
    /** Exchanges for which {@link GuardMode#SHADOW}'s queue had no room. */
    DROPPED,
    /** Faults in the guard, the spec or a listener. The request went on all the same. */
    ERRORS
}
