package dev.parley.analysis.diff;

import java.util.List;
import java.util.Optional;

/** One difference in meaning between two specs. Only Parley implements this interface, which may gain methods. */
public interface Change {
    /** How a change affects a client that was written for the old spec. */
    enum Level {
        /** It breaks such a client. */
        BREAKING,
        /** It may break such a client: Parley could prove neither that it does nor that it does not. */
        RISKY,
        /** It breaks no such client. */
        SAFE
    }

    /** A stable code for the kind of change, such as {@code request-max-length}. */
    String code();

    Level level();

    /** The operation's id, from the old spec if the operation exists there. Empty for a change to the whole spec. */
    Optional<String> operation();

    /** The location within the operation, such as {@code response 200 body $.name}. */
    String where();

    /** What changed, as a sentence. */
    String message();

    /** How to make the change safely, as a sentence. An empty string for a safe change. */
    String advice();

    /** A counterexample as JSON: a whole body or parameter value that only one of the two specs allows. */
    Optional<String> witness();

    /** The file that contains the change: a file of the new spec, or of the old spec if the item was removed. */
    String file();

    int line();

    /** The consumers that the change breaks, sorted. Absent until {@link Diff#withConsumers} is used. */
    Optional<List<String>> consumers();
}
