package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.JsonValueKind;
import dev.parley.analysis.internal.diff.valueset.SchemaOverlapCheck;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A compatibility gap at one JSON path. Several cases of a proof may find the same difference. */
public final class SchemaDifference {
    private static final int MAX_WITNESS_ATTEMPTS = 8;

    private final JsonPath path;
    private final Map<CompatibilityGap, SchemaProofPath> occurrences = new LinkedHashMap<>();

    SchemaDifference(JsonPath path) {
        this.path = path;
    }

    void add(CompatibilityGap gap, SchemaProofPath proofPath) {
        occurrences.put(gap, proofPath);
    }

    /** For example, {@code $.rooms[*].name}. */
    public JsonPath path() {
        return path;
    }

    public CompatibilityGap gap() {
        return occurrences.keySet().iterator().next();
    }

    public boolean isAmong(Set<CompatibilityGap> gaps) {
        return !Collections.disjoint(gaps, occurrences.keySet());
    }

    /** Returns a counterexample: a whole value that the sender's schema allows and the receiver's schema rejects. */
    public Optional<JsonNode> witness() {
        if (!gap().isRefused()) {
            return Optional.empty();
        }
        return occurrences.entrySet().stream()
                .limit(MAX_WITNESS_ATTEMPTS)
                .map(entry -> entry.getValue().witness(entry.getKey()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Whether this concerns a property that the sender's schemas do not declare. */
    public boolean isUndeclaredBySender() {
        AllOfSchemas parts = claim().sent().parts();
        return gap().member()
                .filter(name -> !parts.names("properties").contains(name) || parts.isHiddenProperty(name))
                .isPresent();
    }

    /** Whether only the JSON type of some scalars differs, so that the receiver accepts them as text. */
    public boolean isAcceptedAsText() {
        return gap().category() == SchemaChangeCategory.TYPE
                && occurrences.values().stream().map(SchemaProofPath::proof).allMatch(SchemaDifference::acceptsText);
    }

    /** In text, the number 1 and the string "1" are the same. */
    private static boolean acceptsText(SchemaProofStep proof) {
        List<Schema> receiver = proof.claim.receiver();
        Set<JsonValueKind> rejected = SchemaOverlapCheck.allowedKinds(proof.sent());
        rejected.removeAll(SchemaOverlapCheck.allowedKinds(SenderValueSet.of(receiver, true)));
        rejected.remove(JsonValueKind.NULL);
        if (rejected.isEmpty() || rejected.contains(JsonValueKind.OBJECT) || rejected.contains(JsonValueKind.ARRAY)) {
            return false;
        }
        Predicate<JsonNode> isAllowed = value -> Json.valuesWithText(value.asText()).stream()
                .anyMatch(parsed -> AllOfSchemas.allAllow(receiver, parsed));
        return proof.prover.provesAny(List.of(SchemaSubsetClaim.ofStrings(List.of(), receiver)))
                || rejected.stream()
                        .map(proof.sent()::enumerate)
                        .allMatch(all -> all.isPresent() && all.get().stream().allMatch(isAllowed));
    }

    /** Whether the given side marks this location {@code deprecated}. */
    public boolean isDeprecated(boolean bySender) {
        return AllOfSchemas.of(schemas(bySender)).has("deprecated");
    }

    /** Returns the spec node where the given side describes this location, if any. */
    public Optional<SpecNode> source(boolean ofSender) {
        List<Schema> schemas = schemas(ofSender);
        if (schemas.isEmpty()) {
            return Optional.empty();
        }
        SpecNode node = StructuralSchemaEquality.dereference(schemas.get(schemas.size() - 1))
                .node();
        Optional<SpecNode> property = gap().member().map(node.get("properties")::get);
        return Optional.of(property.filter(SpecNode::exists).orElse(node)).filter(SpecNode::exists);
    }

    private List<Schema> schemas(boolean ofSender) {
        return ofSender ? claim().sent().schemas() : claim().receiver();
    }

    private SchemaSubsetClaim claim() {
        return occurrences.values().iterator().next().proof().claim;
    }
}
