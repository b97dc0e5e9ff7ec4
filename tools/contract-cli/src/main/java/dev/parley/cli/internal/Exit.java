package dev.parley.cli.internal;

/** The exit statuses of every command. */
public final class Exit {
    public static final int FINE = 0;
    /** A mismatch, a breaking change, or a verdict other than yes. */
    public static final int FINDING = 1;

    public static final int COULD_NOT_RUN = 2;

    private Exit() {}
}
