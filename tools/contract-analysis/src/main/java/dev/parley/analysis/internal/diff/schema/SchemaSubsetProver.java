package dev.parley.analysis.internal.diff.schema;

import dev.parley.analysis.internal.diff.valueset.DiscriminatorSubtypes;
import dev.parley.analysis.internal.diff.valueset.NormalizedSchemaEquality;
import dev.parley.analysis.internal.diff.valueset.SchemaOverlapCheck;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proves that a receiver's schema allows every value of a sender's schema, and caches the results. Proof steps form a
 * graph, in which a claim is true if no gap is reachable from it. A cycle in the schemas is therefore just a cycle in
 * the graph. Not thread-safe.
 */
public final class SchemaSubsetProver {
    private static final int MAX_NESTING = 40;

    private final DiscriminatorSubtypes subtypes = new DiscriminatorSubtypes();
    private final StructuralSchemaEquality equality = new StructuralSchemaEquality(subtypes);
    private final ReceiverBranchSelector branchSelector = new ReceiverBranchSelector(this);
    private final SchemaOverlapCheck overlap = new SchemaOverlapCheck();
    private final CounterexampleFinder counterexamples;
    private final Map<SchemaSubsetClaim, SchemaProofStep> proofs = new HashMap<>();
    private final Set<SchemaSubsetClaim> assumed = new HashSet<>();
    private final Set<SchemaSubsetClaim> failed = new HashSet<>();
    private final List<SchemaSubsetClaim> assumptionOrder = new ArrayList<>();
    private int nesting;

    /**
     * {@code sourceNode} is used as the location of the synthetic schemas that guide the search for a counterexample.
     */
    public SchemaSubsetProver(SpecNode sourceNode) {
        this.counterexamples = new CounterexampleFinder(sourceNode);
    }

    /** Whether the two schemas have the same keywords and structure. */
    public boolean areStructurallyEqual(Schema one, Schema other) {
        return equality.areEqual(one, other);
    }

    /**
     * Whether the two schemas differ only in order and in how they are split up. It is slower than
     * {@link #areStructurallyEqual}.
     */
    public boolean areEqualWhenNormalized(Schema one, Schema other) {
        return NormalizedSchemaEquality.areEqual(one, other);
    }

    /** Finds the values that the sender may send and the receiver does not accept. */
    public SchemaComparison compare(Schema sent, Schema receiver) {
        return new SchemaComparison(
                this,
                SchemaSubsetClaim.of(
                        SenderValueSet.of(StructuralSchemaEquality.dereferenceAll(List.of(sent)), false),
                        StructuralSchemaEquality.dereferenceAll(List.of(receiver))));
    }

    StructuralSchemaEquality equality() {
        return equality;
    }

    SchemaOverlapCheck overlap() {
        return overlap;
    }

    DiscriminatorSubtypes subtypes() {
        return subtypes;
    }

    ReceiverBranchSelector branchSelector() {
        return branchSelector;
    }

    CounterexampleFinder counterexamples() {
        return counterexamples;
    }

    SchemaProofStep proof(SchemaSubsetClaim claim) {
        SchemaProofStep proof = proofs.get(claim);
        if (proof == null) {
            proof = new SchemaProofStep(claim, this);
            proofs.put(claim, proof);
            try {
                new SchemaProofBuilder(this, proof).build();
            } catch (InvalidSpecException | LimitExceededException e) {
                proof.addGap(new CompatibilityGap(
                        CompatibilityGap.Severity.DOUBTFUL,
                        SchemaChangeCategory.UNDECIDED,
                        "cannot be compared: " + e.getMessage()));
            }
        }
        return proof;
    }

    boolean provesAny(List<SchemaSubsetClaim> claims) {
        return claims.stream().anyMatch(this::proves);
    }

    /**
     * A claim may depend on itself for a smaller value. When a claim fails, all claims that were assumed after it are
     * discarded.
     */
    private boolean proves(SchemaSubsetClaim claim) {
        if (failed.contains(claim) || nesting > MAX_NESTING) {
            return false;
        }
        if (!assumed.add(claim)) {
            return true;
        }
        int mark = assumptionOrder.size();
        assumptionOrder.add(claim);
        nesting++;
        boolean isProved = reachesNoGap(claim);
        nesting--;
        if (!isProved) {
            List<SchemaSubsetClaim> laterAssumptions = assumptionOrder.subList(mark, assumptionOrder.size());
            laterAssumptions.forEach(assumed::remove);
            laterAssumptions.clear();
            failed.add(claim);
        }
        return isProved;
    }

    private boolean reachesNoGap(SchemaSubsetClaim first) {
        Set<SchemaSubsetClaim> seen = new HashSet<>(List.of(first));
        Deque<SchemaSubsetClaim> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            SchemaProofStep proof = proof(pending.remove());
            for (SchemaProofStep.PossibleGap possibleGap : proof.possibleGaps()) {
                boolean counts = possibleGap.gap().severity() == CompatibilityGap.Severity.REFUSED
                        || possibleGap.gap().category() == SchemaChangeCategory.UNDECIDED;
                if (counts && !provesAny(possibleGap.unless())) {
                    return false;
                }
            }
            proof.subgoals().stream()
                    .filter(subgoal -> !provesAny(subgoal.unless()))
                    .map(SchemaProofStep.Subgoal::claim)
                    .filter(seen::add)
                    .forEach(pending::add);
        }
        return true;
    }
}
