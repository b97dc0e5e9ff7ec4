package dev.parley.registry.internal.changes;

import dev.parley.ParleyException;

/** Thrown when a change conflicts with the stored data. */
public final class StoreConflictException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public StoreConflictException(String message) {
        super(message);
    }
}
