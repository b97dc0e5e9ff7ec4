package dev.parley.provider.guard;

/** What a {@link ServletGuard} counts. Later releases may add more. */
public enum GuardCounter {
    /** Requests that were checked. */
    CHECKED,
    /** Requests that violated the spec. */
    INVALID_REQUESTS,
    /** Responses that violated the spec. */
    INVALID_RESPONSES,
    /** Requests that {@link GuardMode#STRICT} rejected before they reached the application. */
    REFUSED,
    /** Exchanges that sampling skipped. Under {@link GuardMode#STRICT}, only their responses are skipped. */
    NOT_SAMPLED,
    /** Bodies that were not checked because they were too large, streamed or not visible to the guard. */
    UNCHECKED_BODIES,
    /** Exchanges that were dropped because the queue of {@link GuardMode#SHADOW} was full. */
    DROPPED,
    /** Errors in the guard, the spec or a listener. The request was still processed. */
    ERRORS
}
