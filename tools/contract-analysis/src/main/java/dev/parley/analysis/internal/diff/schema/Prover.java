package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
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
public final class Prover {
    private static final int MOST_NESTED = 40;

    private final Heirs heirs = new Heirs();
    private final Likeness likeness = new Likeness(heirs);
    private final Trials trials = new Trials(this);
    private final Overlap overlap = new Overlap();
    private final Samples samples;
    private final Map<Claim, Proof> proofs = new HashMap<>();
    private final Set<Claim> assumed = new HashSet<>();
    private final Set<Claim> failed = new HashSet<>();
    private final List<Claim> order = new ArrayList<>();
    private int nesting;

    /**
     * {@code sourceNode} is used as the location of the synthetic schemas that guide the search for a counterexample.
     */
    public Prover(Node place) {
        this.samples = new Samples(place);
    }

    /** Whether the two schemas have the same keywords and structure. */
    public boolean areAlike(Schema one, Schema other) {
        return likeness.holds(one, other);
    }

    /**
     * Whether the two schemas differ only in order and in how they are split up. It is slower than {@link #areAlike}.
     */
    public boolean areRewrites(Schema one, Schema other) {
        return NormalForms.areEqual(one, other);
    }

    /** Finds the values that the sender may send and the receiver does not accept. */
    public Comparison compare(Schema sent, Schema taken) {
        return new Comparison(this, Claim.of(Sent.of(Proof.bare(List.of(sent)), false), Proof.bare(List.of(taken))));
    }

    Likeness likeness() {
        return likeness;
    }

    Overlap overlap() {
        return overlap;
    }

    Heirs heirs() {
        return heirs;
    }

    Trials trials() {
        return trials;
    }

    Samples samples() {
        return samples;
    }

    Proof proof(Claim claim) {
        Proof proof = proofs.get(claim);
        if (proof == null) {
            proof = new Proof(claim, this);
            proofs.put(claim, proof);
            try {
                new Reasoning(this, proof).run();
            } catch (SpecFlaw | LimitExceeded e) {
                proof.add(new Gap(Gap.Weight.DOUBTFUL, Aspect.UNDECIDED, "cannot be compared: " + e.getMessage()));
            }
        }
        return proof;
    }

    boolean holdsAny(List<Claim> claims) {
        return claims.stream().anyMatch(this::holds);
    }

    /**
     * A claim may depend on itself for a smaller value. When a claim fails, all claims that were assumed after it are
     * discarded.
     */
    private boolean holds(Claim claim) {
        if (failed.contains(claim) || nesting > MOST_NESTED) {
            return false;
        }
        if (!assumed.add(claim)) {
            return true;
        }
        int mark = order.size();
        order.add(claim);
        nesting++;
        boolean holds = reachesNoGap(claim);
        nesting--;
        if (!holds) {
            List<Claim> since = order.subList(mark, order.size());
            since.forEach(assumed::remove);
            since.clear();
            failed.add(claim);
        }
        return holds;
    }

    private boolean reachesNoGap(Claim first) {
        Set<Claim> seen = new HashSet<>(List.of(first));
        Deque<Claim> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Proof proof = proof(open.remove());
            for (Proof.Doubt doubt : proof.doubts()) {
                boolean counts = doubt.gap().weight() == Gap.Weight.REFUSED
                        || doubt.gap().aspect() == Aspect.UNDECIDED;
                if (counts && !holdsAny(doubt.unless())) {
                    return false;
                }
            }
            proof.needs().stream()
                    .filter(need -> !holdsAny(need.unless()))
                    .map(Proof.Need::claim)
                    .filter(seen::add)
                    .forEach(open::add);
        }
        return true;
    }
}
