package dev.parley.registry.internal.ledger;

import dev.parley.ParleyException;

/** A change does not fit what is stored. */
public final class Conflict extends ParleyException {
    private static final long serialVersionUID = 1L;

    public Conflict(String message) {
        super(message);
    }
}
