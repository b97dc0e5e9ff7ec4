package dev.parley.registry.internal.ledger;

import dev.parley.ParleyException;

/** Thrown when a change conflicts with the stored data. */
public final class Conflict extends ParleyException {
    private static final long serialVersionUID = 1L;

    public Conflict(String message) {
        super(message);
    }
}
