package dev.parley.internal;

import dev.parley.ParleyException;

/** Input went past one of the {@link Limits}. */
public final class LimitExceeded extends ParleyException {
    private static final long serialVersionUID = 1L;

    public LimitExceeded(String message) {
        super(message);
    }
}
