package dev.parley.tasks.internal.publish;

import dev.parley.ParleyException;

/** The version is already published with other content. */
public final class VersionConflictException extends ParleyException {
    private static final long serialVersionUID = 1L;

    VersionConflictException(String message) {
        super(message);
    }
}
