package dev.parley.interop;

/** Something that an import or export could not carry over. Only Parley implements this interface, which may gain methods. */
public interface Loss {
    /** How much was lost. */
    enum Kind {
        /** A whole exchange that belongs to the contract, such as one that breaks the spec. */
        LEFT_OUT,
        /** A part of an exchange, which is now sent or checked differently. */
        CHANGED,
        /** An exchange that is no part of the contract, such as one with another host. */
        IGNORED
    }

    Kind kind();

    /** What it is about: a file and line with the exchange there, or a fixture. */
    String subject();

    /** What was lost, and why. It may have several lines. */
    String reason();
}
