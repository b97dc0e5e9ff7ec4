package dev.parley.provider;

import dev.parley.spec.Operation;
import dev.parley.validation.Violation;
import java.util.List;

/** How one operation fared under generated tests. Only Parley implements this interface, which may gain methods. */
public interface OperationResult {
    Operation operation();

    /** Whether a valid request got through, and nothing failed. An operation that neither passed nor failed was skipped. */
    boolean passed();

    boolean failed();

    /** How many requests were sent, those that set it up or shrank a failure included. */
    int requests();

    /** Each fault, warnings too. */
    List<Violation> violations();

    /** The whole failure, or why it was skipped, with no secret in it; empty text if it passed. */
    String message();
}
