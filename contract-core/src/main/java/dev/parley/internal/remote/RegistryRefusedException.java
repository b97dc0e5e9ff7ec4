package dev.parley.internal.remote;

import dev.parley.ParleyException;

/** Thrown when a registry rejects a request with an error response. Nothing was changed. */
public final class RegistryRefusedException extends ParleyException {
    /** The code for a change that was based on documents which have changed since. */
    public static final String STALE = "stale";

    public static final String NO_DOCUMENT = "no-document";

    /** The start of the error detail for a path that the registry does not serve. */
    public static final String NO_ROUTE = "There is no such route.";

    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;

    RegistryRefusedException(int status, String code, String message) {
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
