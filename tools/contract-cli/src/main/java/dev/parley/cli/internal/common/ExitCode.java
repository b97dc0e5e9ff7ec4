package dev.parley.cli.internal.common;

/** The exit statuses of every command. */
public final class ExitCode {
    public static final int SUCCESS = 0;
    /** A mismatch, a breaking change, or a verdict other than yes. */
    public static final int CHECK_FAILED = 1;

    public static final int COULD_NOT_RUN = 2;

    private ExitCode() {}

    public static int of(boolean passed) {
        return passed ? SUCCESS : CHECK_FAILED;
    }
}
