package dev.parley.internal.remote;

import dev.parley.ParleyException;
import org.jspecify.annotations.Nullable;

/** Thrown when a registry does not respond, or responds with a server error. Its current content is then unknown. */
public final class RegistryUnreachableException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public RegistryUnreachableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
