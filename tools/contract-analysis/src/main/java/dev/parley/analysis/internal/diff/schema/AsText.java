package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;

/** Compares values that are sent as text, where the number 1 and the string "1" are the same. */
final class AsText {
    private AsText() {}

    /** Whether the receiver accepts the text form of every value whose JSON type it rejects. */
    static boolean fits(Proof proof) {
        List<Schema> taken = proof.claim().taken();
        Set<Kind> refused = Overlap.kinds(proof.sent());
        refused.removeAll(Overlap.kinds(Sent.of(taken, true)));
        refused.remove(Kind.NULL);
        if (refused.isEmpty() || refused.contains(Kind.OBJECT) || refused.contains(Kind.ARRAY)) {
            return false;
        }
        boolean takesAnyText = proof.prover()
                .holdsAny(List.of(Claim.of(Sent.of(List.of(), true).only(Set.of(Kind.STRING)), taken)));
        return takesAnyText
                || refused.stream()
                        .allMatch(kind -> proof.sent()
                                .values(kind)
                                .filter(values -> values.stream()
                                        .allMatch(value -> Sent.spellings(value.asText()).stream()
                                                .anyMatch(spelling -> Parts.admit(taken, spelling))))
                                .isPresent());
    }
}
