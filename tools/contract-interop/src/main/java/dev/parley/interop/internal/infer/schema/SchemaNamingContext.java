package dev.parley.interop.internal.infer.schema;

/**
 * How an operation uses a body. Component names are derived from this.
 *
 * @param resource the resource of the path, in the singular, such as {@code Castle}
 * @param name the name for the body's top-level object, such as {@code NewCastle}
 * @param fallbackName a name that is unlikely to be taken, such as {@code CreateCastleRequest}
 * @param location where the body occurs, for messages
 */
public record SchemaNamingContext(Kind kind, String resource, String name, String fallbackName, String location) {
    /** Ordered from the best source of a name to the worst. */
    public enum Kind {
        /** A response that is one resource. */
        ITEM,
        /** A response that lists resources. */
        LIST,
        /** Any other response. */
        RESULT,
        REQUEST
    }
}
