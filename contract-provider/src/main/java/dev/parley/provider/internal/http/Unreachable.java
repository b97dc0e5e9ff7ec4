package dev.parley.provider.internal.http;

import dev.parley.ParleyException;
import org.jspecify.annotations.Nullable;

/** No connection could be made, so nothing was learned about the provider: it is down, not wrong. */
public final class Unreachable extends ParleyException {
    private static final long serialVersionUID = 1L;

    Unreachable(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
