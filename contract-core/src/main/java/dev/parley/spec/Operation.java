package dev.parley.spec;

/** One method on one path of a {@link Spec}. Only Parley implements this interface, which may gain methods. */
public interface Operation {
    /** Its {@code operationId}, or else a name made from its method and path, such as {@code get-castles-by-id}. */
    String id();

    /** The HTTP method, in upper case. */
    String method();

    /** The path template as written in the spec, without the base path. */
    String path();

    /** Its {@code summary}, or an empty string. */
    String summary();

    boolean isDeprecated();
}
