package dev.parley.internal;

import dev.parley.ParleyException;

/** Thrown when input exceeds one of the {@link InputLimits}. */
public final class LimitExceededException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public LimitExceededException(String message) {
        super(message);
    }
}
