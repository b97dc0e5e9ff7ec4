package dev.parley.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * Which documents of a kind to find. A part that is null may be anything.
 *
 * @param nameStart lower-case letters, digits and dashes, or empty
 */
public record Selection(
        @Nullable String service, String kind, @Nullable String group, String nameStart) {
    public static Selection of(@Nullable String service, String kind) {
        return new Selection(service, kind, null, "");
    }
}
