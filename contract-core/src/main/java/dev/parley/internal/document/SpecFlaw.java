package dev.parley.internal.document;

import dev.parley.ParleyException;

/** A fault in the spec itself. It spoils the operations that need that place, and no others. */
public final class SpecFlaw extends ParleyException {
    private static final long serialVersionUID = 1L;

    SpecFlaw(String message) {
        super(message);
    }
}
