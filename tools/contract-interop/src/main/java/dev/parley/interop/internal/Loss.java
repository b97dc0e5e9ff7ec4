package dev.parley.interop.internal;

/**
 * Something that an import or export could not carry over.
 *
 * @param subject a file and line with the exchange there, or a fixture
 * @param reason what was lost, and why. It may have several lines.
 */
public record Loss(Kind kind, String subject, String reason) {
    /** How much was lost. */
    public enum Kind {
        /** A whole exchange that belongs to the contract, such as one that breaks the spec. */
        LEFT_OUT,
        /** A part of an exchange, which is now sent or checked differently. */
        CHANGED,
        /** An exchange that is no part of the contract, such as one with another host. */
        IGNORED
    }

    @Override
    public String toString() {
        return subject + ": " + reason;
    }
}
