package dev.parley.validation;

/**
 * One way in which a request or response breaks a contract. It never contains a secret. {@code toString()} formats it
 * as one line. Only Parley implements this interface, which may gain methods.
 */
public interface Violation {
    /** The code of the broken rule, such as {@code required} or {@code media-type}. Codes are stable. */
    String code();

    /** A JSON path in the body such as {@code $.rooms[0].name}, or a location such as {@code query parameter limit}. */
    String place();

    /** What the contract requires at that location, such as {@code an integer}. */
    String expected();

    /** The actual value, such as {@code "1519"}, or {@code nothing} if it is missing. */
    String actual();

    /** The rule's file and line, such as {@code openapi.yaml:88}, or an empty string if it has no single location. */
    String source();

    /** Whether this is only a warning, which is reported but causes no failure. */
    boolean isWarning();
}
