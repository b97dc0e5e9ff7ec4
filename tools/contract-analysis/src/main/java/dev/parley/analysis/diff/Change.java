package dev.parley.analysis.diff;

import java.util.List;
import java.util.Optional;

/** One difference in meaning between two specs. Only Parley implements this interface, which may gain methods. */
public interface Change {
    /** What a change means to a client that was written for the old spec. */
    enum Level {
        /** It breaks such a client. */
        BREAKING,
        /** It could be neither proved to break one nor cleared. */
        RISKY,
        /** It breaks none. */
        SAFE
    }

    /** A stable name for its kind, such as {@code request-max-length}. */
    String code();

    Level level();

    /** The id of its operation, in the old spec if it is there. Empty for a change to the whole spec. */
    Optional<String> operation();

    /** Its place in the operation, such as {@code response 200 body $.name}. */
    String where();

    /** What changed, as a sentence. */
    String message();

    /** How to make the change without harm, as a sentence. Empty text for a safe one. */
    String advice();

    /** As JSON, a whole body or parameter value that the validator admits under one spec and refuses under the other. */
    Optional<String> witness();

    /** The file that has it: of the new spec, unless it is gone from there. */
    String file();

    int line();

    /** The consumers that it breaks, sorted. Empty, rather than an empty list, until {@link Diff#withConsumers} is used. */
    Optional<List<String>> consumers();
}
