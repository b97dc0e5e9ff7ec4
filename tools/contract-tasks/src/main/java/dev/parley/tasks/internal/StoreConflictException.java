package dev.parley.tasks.internal;

import dev.parley.ParleyException;

/** Thrown when a change conflicts with the store, such as a version that exists with other content. */
public final class StoreConflictException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public StoreConflictException(String message) {
        super(message);
    }
}
