package dev.parley.internal;

import dev.parley.ParleyException;

/** Thrown when input exceeds one of the {@link InputLimits}. */
public final class InputLimitException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public InputLimitException(String message) {
        super(message);
    }
}
