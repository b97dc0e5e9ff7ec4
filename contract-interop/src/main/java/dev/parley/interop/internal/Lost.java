package dev.parley.interop.internal;

import dev.parley.interop.Loss;

/** The one kind of {@link Loss}. */
public record Lost(Loss.Kind kind, String subject, String reason) implements Loss {
    @Override
    public String toString() {
        return subject + ": " + reason;
    }
}
