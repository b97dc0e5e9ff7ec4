package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.lint.Level;
import java.util.List;
import java.util.Optional;

/** A change between two published versions that no OpenAPI diff found. */
record PublishedChange(
        String code, Level level, Optional<String> operation, String where, String message, String advice)
        implements Change {
    /** Formats any change as one line of a blocker's details. */
    static String describe(Change change) {
        return change.operation().map(id -> id + " ").orElse("") + change.where() + ": " + change.message() + " ["
                + change.code() + "]";
    }

    @Override
    public Optional<String> witness() {
        return Optional.empty();
    }

    @Override
    public Optional<List<String>> consumers() {
        return Optional.empty();
    }

    /** A published version does not store file names or line numbers. */
    @Override
    public String file() {
        return "";
    }

    @Override
    public int line() {
        return 0;
    }

    @Override
    public String toString() {
        return describe(this);
    }
}
