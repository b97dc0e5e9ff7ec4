package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One step in proving a claim: the gaps at its own place, and the smaller claims that it rests on. */
final class Proof {
    /**
     * A claim that must hold too.
     *
     * @param step a property's name, an index, or a {@link Step}
     * @param holder gives the probe of a container that has a value at that step
     * @param unless claims of which any one makes this needless
     */
    record Need(Object step, Claim claim, UnaryOperator<JsonNode> holder, List<Claim> unless) {}

    /** A gap, which is closed if any of the claims holds. */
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

    /** Rests on a claim about the same value. */
    void need(Claim other) {
        need(other, List.of());
    }

    void need(Claim other, List<Claim> unless) {
        needs.add(new Need(Step.NONE, other, UnaryOperator.identity(), unless));
    }

    /** Rests on a claim about a member. */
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

    /** Lets all references to one pair of definitions share a proof. */
    static List<Schema> bare(List<Schema> schemas) {
        // A schema such as true is a new object each time, so beside a cycle it would make new claims without end.
        return schemas.stream()
                .filter(schema -> schemas.size() == 1
                        || schema.isFalse()
                        || schema.node().value().isObject())
                .map(Likeness::bare)
                .distinct()
                .toList();
    }
}
