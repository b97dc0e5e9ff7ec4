package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One step in the proof of a claim: the gaps at its own location, and the smaller claims that it depends on. */
final class SchemaProofStep {
    /**
     * A claim that must also be true.
     *
     * @param step a property name, an index, or a {@link SpecialPathStep}
     * @param parentConstraint builds the constraint for an object or array that has a given value at that step
     * @param unless claims that make this one unnecessary if any of them is true
     */
    record Subgoal(
            Object step,
            SchemaSubsetClaim claim,
            UnaryOperator<JsonNode> parentConstraint,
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

    void addGap(CompatibilityGap gap) {
        addGapUnless(List.of(), gap);
    }

    /** Adds a gap for values that the receiver rejects, and returns it so that the caller can add details. */
    CompatibilityGap reject(SchemaChangeCategory category, String description) {
        CompatibilityGap gap = CompatibilityGap.rejected(category, description);
        addGap(gap);
        return gap;
    }

    /** Adds a difference that a validator cannot see, but a program may. */
    void doubt(SchemaChangeCategory category, String description) {
        addGap(new CompatibilityGap(CompatibilityGap.Severity.DOUBTFUL, category, description));
    }

    void addGapUnless(List<SchemaSubsetClaim> alternatives, CompatibilityGap gap) {
        possibleGaps.add(new PossibleGap(gap, alternatives));
    }

    /** Adds a required claim about the same value. */
    void require(SchemaSubsetClaim other) {
        require(other, List.of());
    }

    void require(SchemaSubsetClaim other, List<SchemaSubsetClaim> unless) {
        subgoals.add(new Subgoal(SpecialPathStep.NONE, other, UnaryOperator.identity(), unless));
    }

    /** Adds a required claim about a property or item. */
    void requireForChild(
            Object step, List<Schema> sender, List<Schema> receiver, UnaryOperator<JsonNode> parentConstraint) {
        if (!receiver.isEmpty()) {
            SchemaSubsetClaim child = SchemaSubsetClaim.between(sender, receiver, sent().allowsUndeclared());
            subgoals.add(new Subgoal(step, child, parentConstraint, List.of()));
        }
    }

    Optional<JsonNode> witnessOf(SchemaSubsetClaim other) {
        return new SchemaComparison(prover, other)
                .differences().stream()
                        .flatMap(found -> found.witness().stream())
                        .findFirst();
    }
}
