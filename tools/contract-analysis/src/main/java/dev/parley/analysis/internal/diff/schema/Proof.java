package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One step in the proof of a claim: the gaps at its own location, and the smaller claims that it depends on. */
final class Proof {
    /**
     * A claim that must also be true.
     *
     * @param step a property name, an index, or a {@link Step}
     * @param parentConstraint builds the constraint for an object or array that has a given value at that step
     * @param unless claims that make this one unnecessary if any of them is true
     */
    record Need(Object step, Claim claim, UnaryOperator<JsonNode> holder, List<Claim> unless) {}

    /** A gap that does not count if any of the claims is true. */
    record Doubt(Gap gap, List<Claim> unless) {}

    private final Claim claim;
    private final Prover prover;
    private final List<Doubt> doubts = new ArrayList<>(0);
    private final List<Need> needs = new ArrayList<>(0);

    Proof(Claim claim, Prover prover) {
        this.claim = claim;
        this.prover = prover;
    }

    Claim claim() {
        return claim;
    }

    Sent sent() {
        return claim.sent();
    }

    Prover prover() {
        return prover;
    }

    Samples samples() {
        return prover.samples();
    }

    List<Doubt> doubts() {
        return doubts;
    }

    List<Need> needs() {
        return needs;
    }

    void add(Gap gap) {
        unlessAny(List.of(), gap);
    }

    void unlessAny(List<Claim> ways, Gap gap) {
        doubts.add(new Doubt(gap, ways));
    }

    /** Adds a required claim about the same value. */
    void need(Claim other) {
        need(other, List.of());
    }

    void need(Claim other, List<Claim> unless) {
        needs.add(new Need(Step.NONE, other, UnaryOperator.identity(), unless));
    }

    /** Adds a required claim about a property or item. */
    void below(Object step, List<Schema> own, List<Schema> taken, UnaryOperator<JsonNode> holder) {
        if (!taken.isEmpty()) {
            needs.add(new Need(step, Claim.of(Sent.of(bare(own), sent().isLiteral()), bare(taken)), holder, List.of()));
        }
    }

    Optional<JsonNode> witnessOf(Claim other) {
        return new Comparison(prover, other)
                .differences().stream()
                        .flatMap(found -> found.witness().stream())
                        .findFirst();
    }

    /** Resolves references, so that all references to one pair of definitions share a proof. */
    static List<Schema> bare(List<Schema> schemas) {
        // A boolean schema is a new object on every access. Next to a cycle, it would create new claims forever.
        return schemas.stream()
                .filter(schema -> schemas.size() == 1
                        || schema.isFalse()
                        || schema.node().value().isObject())
                .map(Likeness::bare)
                .distinct()
                .toList();
    }
}
