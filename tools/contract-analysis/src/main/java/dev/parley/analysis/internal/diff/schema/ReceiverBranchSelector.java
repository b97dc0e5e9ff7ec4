package dev.parley.analysis.internal.diff.schema;

import dev.parley.analysis.internal.diff.valueset.BranchingKeyword;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.schema.Schema;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Selects the receiver's branch that is most likely to accept the sender's values. A bad choice can make a proof fail,
 * but never makes a wrong proof succeed.
 */
final class ReceiverBranchSelector {
    private static final int MAX_DEPTH = 3;
    private static final int MAX_NESTING = 6;
    private static final int REJECTION_COST = 100;

    private final SchemaSubsetProver prover;
    private int nesting;

    ReceiverBranchSelector(SchemaSubsetProver prover) {
        this.prover = prover;
    }

    Schema bestBranch(SchemaSubsetClaim claim, BranchingKeyword branching, List<Schema> branches) {
        List<Schema> senderSchemas = claim.sent().parts().list();
        if (branches.size() == 1) {
            return branches.get(0);
        }
        nesting++;
        try {
            Map<Schema, Integer> costs = new HashMap<>();
            for (Schema branch : branches) {
                SchemaSubsetClaim inBranch = claim.withBranch(branching, List.of(branch));
                costs.put(branch, nesting > MAX_NESTING ? 0 : cost(inBranch, MAX_DEPTH, new HashSet<>()));
            }
            // If every branch has gaps, the edited branch (the one with the same name) explains the change best.
            return Collections.min(
                    branches,
                    Comparator.<Schema, Boolean>comparing(branch -> costs.getOrDefault(branch, 0) >= REJECTION_COST)
                            .thenComparing(branch -> !hasSameComponentName(branch, senderSchemas))
                            .thenComparing(branch -> costs.getOrDefault(branch, 0)));
        } finally {
            nesting--;
        }
    }

    private int cost(SchemaSubsetClaim claim, int depth, Set<SchemaSubsetClaim> seen) {
        if (depth < 0 || !seen.add(claim)) {
            return 0;
        }
        SchemaProofStep proof = prover.proof(claim);
        int cost = 0;
        for (SchemaProofStep.PossibleGap possible : List.copyOf(proof.possibleGaps)) {
            cost += possible.gap().isRefused() && possible.unless().isEmpty() ? REJECTION_COST * (depth + 1) : 1;
        }
        for (SchemaProofStep.Subgoal subgoal : List.copyOf(proof.subgoals)) {
            cost += cost(subgoal.claim(), subgoal.step() == null ? depth : depth - 1, seen);
        }
        return cost;
    }

    /** Whether the sender has a component with the same name as the branch. */
    private static boolean hasSameComponentName(Schema branch, List<Schema> senderSchemas) {
        String name = StructuralSchemaEquality.dereference(branch).node().key();
        return branch.node().isReference()
                && senderSchemas.stream().anyMatch(part -> part.node().key().equals(name));
    }
}
