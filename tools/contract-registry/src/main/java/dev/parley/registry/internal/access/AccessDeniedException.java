package dev.parley.registry.internal.access;

import dev.parley.ParleyException;

/** Thrown when an access key does not permit an action. */
public final class AccessDeniedException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public AccessDeniedException(String message) {
        super(message);
    }
}
