package dev.parley.validation;

import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.spec.Operation;
import java.util.List;
import java.util.Optional;

/** The result of a {@link Validator}. */
public final class Validation {
    private final Optional<Operation> operation;
    private final List<Violation> violations;

    Validation(Optional<Operation> operation, List<? extends Violation> violations) {
        this.operation = operation;
        this.violations = List.copyOf(violations);
    }

    /** The operation that the request is for, if the spec has one. */
    public Optional<Operation> operation() {
        return operation;
    }

    /** Whether there is no violation other than warnings. */
    public boolean isValid() {
        return !RuleViolation.hasErrors(violations);
    }

    /** All violations, including warnings: first the request's, then the response's. */
    public List<Violation> violations() {
        return violations;
    }

    /** Returns a table with one line for each violation, or {@code valid} if there are none. */
    @Override
    public String toString() {
        return violations.isEmpty() ? "valid" : ViolationTable.format(violations, "");
    }
}
