package dev.parley.analysis.internal.diff.openapi;

import static dev.parley.analysis.internal.diff.FixtureApiUsage.ANY;
import static dev.parley.analysis.internal.diff.FixtureApiUsage.NONE;

import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.FixtureApiUsage;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.analysis.internal.diff.schema.SchemaSubsetProver;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reports changes at one location in an operation. {@code appliesTo} selects the fixtures that use that location. */
record ChangeReporter(
        List<DetectedChange> findings,
        SchemaSubsetProver prover,
        Optional<String> operation,
        String where,
        Predicate<FixtureApiUsage> appliesTo) {
    /** Creates a reporter for a whole spec, with no findings yet. */
    static ChangeReporter create(SpecNode root) {
        return new ChangeReporter(new ArrayList<>(), new SchemaSubsetProver(root), Optional.empty(), "", ANY);
    }

    ChangeReporter forOperation(Endpoint endpoint) {
        return new ChangeReporter(findings, prover, Optional.of(endpoint.id()), endpoint.toString(), ANY);
    }

    ChangeReporter at(String location) {
        return new ChangeReporter(findings, prover, operation, location, appliesTo);
    }

    /** Returns a reporter for a part of this location, such as one of its headers. */
    ChangeReporter inside(Object part) {
        return at(where + " " + part);
    }

    /** Returns a reporter for the same location that applies only to the fixtures that match the condition. */
    ChangeReporter when(Predicate<FixtureApiUsage> condition) {
        return new ChangeReporter(findings, prover, operation, where, appliesTo.and(condition));
    }

    /** Reports a change that affects every fixture that uses this location. */
    void report(SpecChangeCode code, String message, SpecNode source) {
        findings.add(new DetectedChange(
                code.code(), code.level, operation, where, message, code.advice, Optional.empty(), source, appliesTo));
    }

    /** Reports a change that affects no fixture. */
    void reportHarmless(SpecChangeCode code, String message, SpecNode source) {
        when(NONE).report(code, message, source);
    }

    /** Reports the change that {@link ParameterStyleDiff} describes, if there is one. */
    void reportStyle(Optional<String> change, SpecNode source) {
        change.ifPresent(how -> report(SpecChangeCode.STYLE_CHANGED, "Its serialization changed " + how + ".", source));
    }

    /** Runs a comparison. A part that cannot be read is reported, and never assumed to be unchanged. */
    void runOrReportUnreadable(SpecNode source, Runnable comparison) {
        try {
            comparison.run();
        } catch (InvalidSpecException | InputLimitException e) {
            report(SpecChangeCode.UNREADABLE, "It cannot be compared: " + e.getMessage(), source);
        }
    }
}
