package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.analysis.internal.diff.valueset.BranchingKeyword;
import dev.parley.analysis.internal.diff.valueset.JsonValueKind;
import dev.parley.analysis.internal.diff.valueset.SchemaOverlapCheck;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares the allowed JSON types, and adds a separate claim for each type that both sides allow. */
final class SchemaTypeDiff {
    private SchemaTypeDiff() {}

    static void findGaps(SchemaProofStep proof, AllOfSchemas receiver) {
        SchemaSubsetClaim claim = proof.claim;
        SenderValueSet sent = proof.sent();
        Set<JsonValueKind> kinds = SchemaOverlapCheck.allowedKinds(sent);
        // Running the validator also detects a branch that refers to itself in a loop.
        boolean checksNull = kinds.contains(JsonValueKind.NULL)
                || !BranchingKeyword.findAll(receiver).isEmpty();
        boolean rejectsNull = checksNull && !AllOfSchemas.allAllow(claim.receiver(), NullNode.instance);
        boolean losesNull = kinds.remove(JsonValueKind.NULL) && rejectsNull && sent.contains(NullNode.instance);
        Set<JsonValueKind> rejected = EnumSet.copyOf(kinds);
        rejected.removeAll(SchemaOverlapCheck.allowedKinds(SenderValueSet.of(claim.receiver(), true)));
        rejected.removeIf(kind -> sent.enumerate(kind).filter(List::isEmpty).isPresent());
        kinds.removeAll(rejected);
        if (!rejected.isEmpty()) {
            ArrayNode types = Json.array();
            rejected.forEach(kind -> types.add(kind.typeName()));
            String number = sent.parts().allowsType("number") ? "number" : "integer";
            String listed = rejected.stream()
                    .map(kind -> Json.withArticle(kind == JsonValueKind.NUMBER ? number : kind.typeName()))
                    .collect(Collectors.joining(" or "));
            String description = rejected.size() > 2 ? "a value of another type" : listed;
            proof.reject(SchemaChangeCategory.TYPE, description)
                    .withConstraint(() -> Json.object().set("type", types));
        }
        if (losesNull && rejected.size() <= 2) {
            proof.reject(SchemaChangeCategory.NULL, "null").withCandidates(List.of(NullNode.instance));
        }
        kinds.forEach(kind -> proof.require(claim.narrowedTo(sent.withKinds(Set.of(kind)))));
    }
}
