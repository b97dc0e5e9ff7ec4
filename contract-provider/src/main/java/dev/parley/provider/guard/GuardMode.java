package dev.parley.provider.guard;

/** What a {@link ServletGuard} does with traffic that violates the spec. No mode changes or delays a response. */
public enum GuardMode {
    /** Rejects an invalid request before the application sees it, and logs an invalid response. */
    STRICT,
    /** Logs an invalid request or response. */
    WARN,
    /** Only counts violations. It validates on a background thread, and drops exchanges when that falls behind. */
    SHADOW
}
