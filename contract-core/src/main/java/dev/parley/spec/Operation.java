package dev.parley.spec;

/** One method on one path of a {@link Spec}. Only Parley implements this interface, which may gain methods. */
public interface Operation {
    /** Its {@code operationId}; failing that a name made of its method and path, such as {@code get-castles-by-id}. */
    String id();

    /** The HTTP method, in upper case. */
    String method();

    /** The path template as the spec writes it, without the base path. */
    String path();

    /** Its {@code summary}, or empty text. */
    String summary();

    boolean isDeprecated();
}
