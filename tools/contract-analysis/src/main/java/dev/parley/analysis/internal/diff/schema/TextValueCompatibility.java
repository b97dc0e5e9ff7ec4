package dev.parley.analysis.internal.diff.schema;

import dev.parley.analysis.internal.diff.valueset.JsonValueKind;
import dev.parley.analysis.internal.diff.valueset.SchemaOverlapCheck;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;

/** Compares values that are sent as text, where the number 1 and the string "1" are the same. */
final class TextValueCompatibility {
    private TextValueCompatibility() {}

    /** Whether the receiver accepts the text form of every value whose JSON type it rejects. */
    static boolean isAccepted(SchemaProofStep proof) {
        List<Schema> receiver = proof.claim.receiver();
        Set<JsonValueKind> rejected = SchemaOverlapCheck.allowedKinds(proof.sent());
        rejected.removeAll(SchemaOverlapCheck.allowedKinds(SenderValueSet.of(receiver, true)));
        rejected.remove(JsonValueKind.NULL);
        if (rejected.isEmpty() || rejected.contains(JsonValueKind.OBJECT) || rejected.contains(JsonValueKind.ARRAY)) {
            return false;
        }
        boolean acceptsAnyText = proof.prover.provesAny(List.of(SchemaSubsetClaim.of(
                SenderValueSet.of(List.of(), true).withKinds(Set.of(JsonValueKind.STRING)), receiver)));
        return acceptsAnyText
                || rejected.stream()
                        .allMatch(kind -> proof.sent()
                                .enumerate(kind)
                                .filter(values -> values.stream()
                                        .allMatch(value -> Json.valuesWithText(value.asText()).stream()
                                                .anyMatch(parsed -> AllOfSchemas.allAllow(receiver, parsed))))
                                .isPresent());
    }
}
