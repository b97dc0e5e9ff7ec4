package dev.parley.interop.internal;

/**
 * Something that was lost in an import or export.
 *
 * @param subject the file, line and exchange, or the fixture, that is affected
 * @param reason what was lost, and why. It may have several lines.
 */
public record ImportExportLoss(Kind kind, String subject, String reason) {
    /** How much was lost. */
    public enum Kind {
        /** A whole exchange that belongs to the contract was left out, for example because it violates the spec. */
        LEFT_OUT,
        /** A part of an exchange is now sent or checked differently. */
        CHANGED,
        /** An exchange was ignored because it is not part of the contract, for example a call to another host. */
        IGNORED
    }

    @Override
    public String toString() {
        return subject + ": " + reason;
    }
}
