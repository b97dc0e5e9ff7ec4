package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds one step of a proof. It splits the values by JSON type, then by the sender's branches, then resolves the
 * receiver's branches, and finally compares keywords.
 */
final class Reasoning {
    private static final int FEW_CASES = 32;
    private static final int MOST_CASES = 5_000;

    private final Prover prover;
    private final Proof proof;
    private final Claim claim;
    private final Sent sent;

    Reasoning(Prover prover, Proof proof) {
        this.prover = prover;
        this.proof = proof;
        this.claim = proof.claim();
        this.sent = claim.sent();
    }

    void run() {
        if (claim.taken().stream().allMatch(taken -> isAmong(taken, sent.admitting()))) {
            return;
        }
        Parts taken = Parts.of(claim.taken());
        if (!claim.isCase()) {
            Remarks.find(proof, taken);
            KindGaps.find(proof, taken);
        } else if (isPossible()) {
            sent.values(sent.kind())
                    .ifPresentOrElse(values -> ListedGaps.findAmong(proof, values), () -> followForks(taken));
        }
    }

    private boolean isPossible() {
        List<Schema> parts = sent.parts().list();
        return !sent.possibleKinds().isEmpty()
                && !(sent.kind() == Kind.OBJECT && new SentObject(sent).isImpossible())
                && sent.refusing().stream().noneMatch(refusing -> isAmong(refusing, parts));
    }

    private void followForks(Parts taken) {
        List<Fork> own = Fork.in(sent.parts());
        List<Fork> theirs = Fork.in(taken);
        theirs.removeAll(claim.settled());
        // A branching keyword that both sides share needs no proof. But its branches may imply other keywords, so they
        // are still followed if there are few cases.
        if (ways(own) > FEW_CASES
                && Stream.concat(taken.list().stream(), sent.parts().list().stream())
                        .noneMatch(Members::hasUnevaluated)) {
            List<Fork> shared = own.stream()
                    .filter(fork -> Fork.in(taken).stream().anyMatch(other -> areAlike(fork, other)))
                    .toList();
            theirs.removeIf(other -> shared.stream().anyMatch(fork -> areAlike(fork, other)));
            own.removeAll(shared);
        }
        own.removeAll(sent.taken());
        if (!own.isEmpty()) {
            split(own.get(0));
        } else if (!theirs.isEmpty()) {
            new ForkGaps(prover, proof, theirs.get(0)).find();
        } else {
            compareKeywords(taken);
        }
    }

    private void split(Fork fork) {
        if (ways(sent.taken()) * fork.ways() > MOST_CASES) {
            proof.add(new Gap(
                    Gap.Weight.DOUBTFUL,
                    Aspect.UNDECIDED,
                    "cannot be compared, since its branches combine in more than " + MOST_CASES + " ways"));
        } else {
            Cases.of(sent, fork).forEach(fewer -> proof.need(claim.about(fewer)));
        }
    }

    private static double ways(List<Fork> forks) {
        return forks.stream().mapToDouble(Fork::ways).reduce(1, (a, b) -> a * b);
    }

    private void compareKeywords(Parts taken) {
        Kind kind = sent.kind();
        if (!taken.kinds().contains(kind)) {
            proof.add(Gap.refused(Aspect.TYPE, Json.withArticle(kind.word())));
            return;
        }
        if (taken.listed().isPresent()) {
            ListedGaps.findOutside(proof, taken);
            return;
        }
        if (!sent.taken().isEmpty() || !claim.settled().isEmpty()) {
            Remarks.find(proof, taken);
        }
        taken.children("not").forEach(this::compareNot);
        Members members = new Members(taken, taken.list()::contains);
        switch (kind) {
            case STRING -> StringGaps.find(proof, taken);
            case NUMBER -> new NumberGaps(proof, taken).find();
            case ARRAY -> new ArrayGaps(proof, taken, members).find();
            default -> {
                new ObjectGaps(proof, taken, members).find();
                compareHeirs(taken);
            }
        }
    }

    private void compareNot(Schema not) {
        if (!isAmong(not, sent.refusing()) && prover.overlap().mayExist(sent.literal(), not)) {
            proof.unlessAny(
                    Cases.emptiness(sent.literal().given(not)),
                    Gap.refused(Aspect.NOT, "a value that \"not\" rules out").admittedBy(not));
        }
    }

    private void compareHeirs(Parts taken) {
        Map<String, Schema> theirs = prover.heirs().open(taken);
        if (theirs.isEmpty()) {
            return;
        }
        prover.heirs().open(sent.parts()).forEach((tag, heir) -> {
            Schema other = theirs.get(tag);
            if (other == null) {
                proof.add(new Gap(
                        Gap.Weight.DOUBTFUL,
                        Aspect.DISCRIMINATOR,
                        "has the subtype \"" + tag + "\" in one version only"));
            } else {
                proof.need(
                        Claim.of(Sent.of(List.of(heir), sent.isLiteral()).only(Set.of(Kind.OBJECT)), List.of(other)));
            }
        });
    }

    private boolean areAlike(Fork one, Fork other) {
        Likeness likeness = prover.likeness();
        if (!one.keyword().equals(other.keyword()) || !one.property().equals(other.property())) {
            return false;
        }
        if (one.isChoice()) {
            return (one.discriminator().isEmpty() && other.discriminator().isEmpty())
                    ? likeness.holds(one.branches(), other.branches())
                    : likeness.holds(one.owner(), other.owner());
        }
        return likeness.holds(
                        one.owner().child("if").stream().toList(),
                        other.owner().child("if").stream().toList())
                && likeness.holds(one.outcome(true), other.outcome(true))
                && likeness.holds(one.outcome(false), other.outcome(false));
    }

    private boolean isAmong(Schema schema, List<Schema> others) {
        return prover.likeness().isAmong(schema, others);
    }
}
