package dev.parley.internal;

import dev.parley.ParleyException;

/** Thrown when input exceeds one of the {@link Limits}. */
public final class LimitExceeded extends ParleyException {
    private static final long serialVersionUID = 1L;

    public LimitExceeded(String message) {
        super(message);
    }
}
