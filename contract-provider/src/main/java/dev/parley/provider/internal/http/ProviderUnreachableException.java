package dev.parley.provider.internal.http;

import dev.parley.ParleyException;
import org.jspecify.annotations.Nullable;

/** No connection could be made. The provider is down, so nothing is known about whether it is correct. */
public final class ProviderUnreachableException extends ParleyException {
    private static final long serialVersionUID = 1L;

    ProviderUnreachableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
