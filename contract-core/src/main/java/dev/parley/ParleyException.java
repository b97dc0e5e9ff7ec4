package dev.parley;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when Parley cannot do what was requested. The message is written for the user: it gives the cause, the file
 * and line if there is one, and the next step. A broken contract is reported as a violation or an assertion error, not
 * as this exception.
 */
public class ParleyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ParleyException(String message) {
        super(message);
    }

    public ParleyException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
