package dev.parley.analysis.internal.diff.schema;

import dev.parley.analysis.internal.diff.valueset.SchemaOverlapCheck;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.Reachability;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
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

    public final StructuralSchemaEquality equality = new StructuralSchemaEquality();
    final ReceiverBranchSelector branchSelector = new ReceiverBranchSelector(this);
    final SchemaOverlapCheck overlap = new SchemaOverlapCheck();
    final CounterexampleFinder counterexamples;
    private final Map<SchemaSubsetClaim, SchemaProofStep> proofs = new HashMap<>();
    private final Set<SchemaSubsetClaim> assumed = new HashSet<>();
    private final Set<SchemaSubsetClaim> failed = new HashSet<>();
    private final List<SchemaSubsetClaim> assumptionOrder = new ArrayList<>();
    private int nesting;

    /** {@code sourceNode} is the location of the synthetic schemas that guide the search for a counterexample. */
    public SchemaSubsetProver(SpecNode sourceNode) {
        this.counterexamples = new CounterexampleFinder(sourceNode);
    }

    /** Finds the values that the sender may send and the receiver does not accept. */
    public SchemaComparison compare(Schema sent, Schema receiver) {
        return new SchemaComparison(this, SchemaSubsetClaim.between(List.of(sent), List.of(receiver), false));
    }

    SchemaProofStep proof(SchemaSubsetClaim claim) {
        SchemaProofStep proof = proofs.get(claim);
        if (proof == null) {
            proof = new SchemaProofStep(claim, this);
            proofs.put(claim, proof);
            try {
                new SchemaProofBuilder(proof, this, claim, claim.sent()).build();
            } catch (InvalidSpecException | InputLimitException e) {
                proof.doubt(SchemaChangeCategory.UNDECIDED, "cannot be compared: " + e.getMessage());
            }
        }
        return proof;
    }

    boolean provesAny(List<SchemaSubsetClaim> claims) {
        return claims.stream().anyMatch(this::proves);
    }

    /** A claim may depend on itself for a smaller value. If it fails, the claims assumed after it are discarded. */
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
        boolean isProved = !Reachability.anyMatch(List.of(claim), this::openSubgoals, this::hasOpenGap);
        nesting--;
        if (!isProved) {
            List<SchemaSubsetClaim> laterAssumptions = assumptionOrder.subList(mark, assumptionOrder.size());
            laterAssumptions.forEach(assumed::remove);
            laterAssumptions.clear();
            failed.add(claim);
        }
        return isProved;
    }

    private List<SchemaSubsetClaim> openSubgoals(SchemaSubsetClaim claim) {
        return proof(claim).subgoals.stream()
                .filter(subgoal -> !provesAny(subgoal.unless()))
                .map(SchemaProofStep.Subgoal::claim)
                .toList();
    }

    private boolean hasOpenGap(SchemaSubsetClaim claim) {
        return proof(claim).possibleGaps.stream()
                .filter(possible ->
                        possible.gap().isRefused() || possible.gap().category() == SchemaChangeCategory.UNDECIDED)
                .anyMatch(possible -> !provesAny(possible.unless()));
    }
}
