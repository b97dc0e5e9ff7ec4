package dev.parley.interop.internal.infer.schema;

/**
 * What a whole value is to its operation, which is where the names of components come from.
 *
 * @param resource what the path is about, in the singular, such as {@code Castle}
 * @param name for the value's own object, such as {@code NewCastle}
 * @param fallback a name that few others would want, such as {@code CreateCastleRequest}
 * @param where its place, for a message
 */
public record Role(Kind kind, String resource, String name, String fallback, String where) {
    /** From the best source of a name to the worst. */
    public enum Kind {
        /** An answer that is one resource. */
        ITEM,
        /** An answer that lists resources. */
        LIST,
        /** Any other answer. */
        RESULT,
        REQUEST
    }
}
