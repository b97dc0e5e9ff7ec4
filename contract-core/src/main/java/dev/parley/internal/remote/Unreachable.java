package dev.parley.internal.remote;

import dev.parley.ParleyException;
import org.jspecify.annotations.Nullable;

/** A registry gave no answer, or said that it cannot serve now. Nothing is known of what it holds. */
public final class Unreachable extends ParleyException {
    private static final long serialVersionUID = 1L;

    public Unreachable(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
