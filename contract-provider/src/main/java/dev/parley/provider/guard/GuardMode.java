package dev.parley.provider.guard;

/** What a {@link ServletGuard} does about traffic that breaks the spec. No mode changes or holds back a response. */
public enum GuardMode {
    /** Refuses a bad request before the application sees it, and logs a bad response. */
    STRICT,
    /** Logs a bad request or response. */
    WARN,
    /** Only counts. It checks on a thread of its own, and drops what that cannot keep up with. */
    SHADOW
}
