package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.schema.CompatibilityGap.Severity;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One step in the proof of a claim: the gaps at its own location, and the smaller claims that it depends on. */
final class SchemaProofStep {
    /**
     * A claim that must also be true.
     *
     * @param step a step of a {@link JsonPath}, or null for another case of the same value. A wildcard means the
     *     members that have no schema of their own
     * @param inParent builds the constraint for an object or array that has a given value at that step
     * @param unless claims that make this one unnecessary if any of them is true
     */
    record Subgoal(
            @Nullable Object step,
            SchemaSubsetClaim claim,
            UnaryOperator<JsonNode> inParent,
            List<SchemaSubsetClaim> unless) {}

    /** A gap that does not count if any of the claims is true. */
    record PossibleGap(CompatibilityGap gap, List<SchemaSubsetClaim> unless) {}

    final SchemaSubsetClaim claim;
    final SchemaSubsetProver prover;
    final List<PossibleGap> possibleGaps = new ArrayList<>(0);
    final List<Subgoal> subgoals = new ArrayList<>(0);

    SchemaProofStep(SchemaSubsetClaim claim, SchemaSubsetProver prover) {
        this.claim = claim;
        this.prover = prover;
    }

    SenderValueSet sent() {
        return claim.sent();
    }

    CompatibilityGap addGap(Severity severity, SchemaChangeCategory category, String description) {
        return add(new CompatibilityGap(severity, category, description), List.of());
    }

    /** Adds a gap for values that the receiver rejects, described as in "a string longer than 3". */
    CompatibilityGap reject(SchemaChangeCategory category, String description) {
        return addGap(Severity.REFUSED, category, description);
    }

    CompatibilityGap rejectUnless(List<SchemaSubsetClaim> unless, SchemaChangeCategory category, String description) {
        return add(new CompatibilityGap(Severity.REFUSED, category, description), unless);
    }

    /** Adds a difference that a validator cannot see, but a program may. */
    void doubt(SchemaChangeCategory category, String description) {
        addGap(Severity.DOUBTFUL, category, description);
    }

    private CompatibilityGap add(CompatibilityGap gap, List<SchemaSubsetClaim> unless) {
        possibleGaps.add(new PossibleGap(gap, unless));
        return gap;
    }

    /** Adds a required claim about the same value. */
    void require(SchemaSubsetClaim other) {
        require(other, List.of());
    }

    void require(SchemaSubsetClaim other, List<SchemaSubsetClaim> unless) {
        subgoals.add(new Subgoal(null, other, UnaryOperator.identity(), unless));
    }

    /** Adds a required claim about a property or item. */
    void requireForChild(Object step, List<Schema> sender, List<Schema> receiver, UnaryOperator<JsonNode> inParent) {
        if (!receiver.isEmpty()) {
            SchemaSubsetClaim child = SchemaSubsetClaim.between(sender, receiver, sent().allowsUndeclared());
            subgoals.add(new Subgoal(step, child, inParent, List.of()));
        }
    }

    /** Generates a value that all of the schemas allow. */
    JsonNode anyValue(List<Schema> schemas) {
        return prover.counterexamples.anyValue(schemas);
    }
}
