package dev.parley.internal.remote;

import dev.parley.ParleyException;

/** A registry answered a request with a problem, and changed nothing. */
public final class Refused extends ParleyException {
    /** What a change had read is no longer so. */
    public static final String STALE = "stale";

    public static final String NO_DOCUMENT = "no-document";

    /** How the detail starts for a path that the registry does not serve. */
    public static final String NO_ROUTE = "There is no such route.";

    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;

    Refused(int status, String code, String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }
}
