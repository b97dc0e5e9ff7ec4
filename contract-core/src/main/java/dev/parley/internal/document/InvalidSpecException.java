package dev.parley.internal.document;

import dev.parley.ParleyException;

/** An error in the spec itself. It affects only the operations that use the invalid part. */
public final class InvalidSpecException extends ParleyException {
    private static final long serialVersionUID = 1L;

    InvalidSpecException(String message) {
        super(message);
    }
}
