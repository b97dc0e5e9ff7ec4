package dev.parley.analysis.internal.diff.schema;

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
final class Trials {
    private static final int DEPTH = 3;
    private static final int MOST_NESTED = 6;
    private static final int REFUSAL = 100;

    private final Prover prover;
    private int nesting;

    Trials(Prover prover) {
        this.prover = prover;
    }

    Schema best(Claim claim, Fork fork, List<Schema> branches) {
        List<Schema> own = claim.sent().parts().list();
        if (branches.size() == 1) {
            return branches.get(0);
        }
        nesting++;
        try {
            Map<Schema, Integer> costs = new HashMap<>();
            branches.forEach(branch -> costs.put(
                    branch,
                    nesting > MOST_NESTED ? 0 : cost(claim.choosing(fork, List.of(branch)), DEPTH, new HashSet<>())));
            // If every branch has gaps, the edited branch (the one with the same name) explains the change best.
            return Collections.min(
                    branches,
                    Comparator.<Schema, Boolean>comparing(branch -> costs.getOrDefault(branch, 0) >= REFUSAL)
                            .thenComparing(branch -> !hasNamesake(branch, own))
                            .thenComparing(branch -> costs.getOrDefault(branch, 0)));
        } finally {
            nesting--;
        }
    }

    private int cost(Claim claim, int depth, Set<Claim> seen) {
        if (depth < 0 || !seen.add(claim)) {
            return 0;
        }
        Proof proof = prover.proof(claim);
        int cost = 0;
        for (Proof.Doubt doubt : List.copyOf(proof.doubts())) {
            cost += doubt.gap().weight() == Gap.Weight.REFUSED && doubt.unless().isEmpty() ? REFUSAL * (depth + 1) : 1;
        }
        for (Proof.Need need : List.copyOf(proof.needs())) {
            cost += cost(need.claim(), need.step() == Step.NONE ? depth : depth - 1, seen);
        }
        return cost;
    }

    /** Whether the sender has a component with the same name as the branch. */
    private static boolean hasNamesake(Schema branch, List<Schema> own) {
        String name = Likeness.bare(branch).node().key();
        return branch.node().isReference()
                && own.stream().anyMatch(part -> part.node().key().equals(name));
    }
}
