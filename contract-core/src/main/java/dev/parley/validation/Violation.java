package dev.parley.validation;

/**
 * One way in which a request or response breaks a contract. It never holds a secret. {@code toString()} gives it as one
 * line. Only Parley implements this interface, which may gain methods.
 */
public interface Violation {
    /** The rule that was broken, such as {@code required} or {@code media-type}. Codes are stable. */
    String code();

    /** Where: a JSON path into the body such as {@code $.rooms[0].name}, or such as {@code query parameter limit}. */
    String place();

    /** What the contract asks for there, such as {@code an integer}. */
    String expected();

    /** What came, such as {@code "1519"}; {@code nothing} if it is missing. */
    String actual();

    /** Where the contract asks for it, such as {@code openapi.yaml:88}; empty text if no one place does. */
    String source();

    /** Whether it is only reported, and fails nothing. */
    boolean isWarning();
}
