package dev.parley.provider;

import dev.parley.spec.Operation;
import dev.parley.validation.Violation;
import java.util.List;

/** The result of one operation's generated tests. Only Parley implements this interface, which may gain methods. */
public interface OperationResult {
    Operation operation();

    /** Whether the provider accepted a valid request and nothing failed. If skipped, it neither passed nor failed. */
    boolean passed();

    boolean failed();

    /** The number of requests sent, including those that created test data or shrank a failure. */
    int requests();

    /** All violations, including warnings. */
    List<Violation> violations();

    /** The full failure message or the reason for skipping, with secrets redacted. Empty if the operation passed. */
    String message();
}
