package dev.parley.analysis.internal.diff;

import dev.parley.analysis.internal.diff.schema.Prover;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.spec.Endpoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reports changes at one location in an operation. {@code appliesTo} selects the fixtures that use that location. */
record Site(List<Finding> findings, Prover prover, Optional<String> operation, String where, Predicate<Use> reached) {
    Site in(Endpoint endpoint) {
        return new Site(findings, prover, Optional.of(endpoint.id()), endpoint.toString(), Use.ANY);
    }

    Site at(String place) {
        return new Site(findings, prover, operation, place, reached);
    }

    /** Returns a reporter for the same location that applies only to the fixtures that match the condition. */
    Site when(Predicate<Use> condition) {
        return new Site(findings, prover, operation, where, reached.and(condition));
    }

    /** Reports a change that affects every fixture that uses this location. */
    void report(Code code, String message, Node source) {
        findings.add(Finding.of(code, operation, where, message, source, reached));
    }

    /** Reports a change that affects no fixture. */
    void note(Code code, String message, Node source) {
        when(Use.NONE).report(code, message, source);
    }

    /** Runs a comparison. A part that cannot be read is reported, and never assumed to be unchanged. */
    void guard(Node source, Runnable comparison) {
        try {
            comparison.run();
        } catch (SpecFlaw | LimitExceeded e) {
            report(Code.UNREADABLE, "It cannot be compared: " + e.getMessage(), source);
        }
    }
}
