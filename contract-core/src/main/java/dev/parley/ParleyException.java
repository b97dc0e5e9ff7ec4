package dev.parley;

import org.jspecify.annotations.Nullable;

/**
 * Parley could not do what was asked. The message is written for the user: it gives the cause, the file and line where
 * there is one, and the next step. A broken contract is not this exception, but a violation or an assertion error.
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
