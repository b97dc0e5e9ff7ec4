package dev.parley.registry.internal.access;

import dev.parley.ParleyException;

/** A key may not do what it tried. */
public final class Denied extends ParleyException {
    private static final long serialVersionUID = 1L;

    public Denied(String message) {
        super(message);
    }
}
