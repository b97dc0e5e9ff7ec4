package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A compatibility gap at one JSON path. Several cases of a proof may find the same difference. */
public final class SchemaDifference {
    private static final int MAX_WITNESS_ATTEMPTS = 8;

    private final String path;
    private final Map<CompatibilityGap, SchemaProofPath> occurrences = new LinkedHashMap<>();

    SchemaDifference(String path) {
        this.path = path;
    }

    void add(CompatibilityGap gap, SchemaProofPath proofPath) {
        occurrences.put(gap, proofPath);
    }

    /** For example, {@code $.rooms[*].name}. */
    public String path() {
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
        return gap().severity() != CompatibilityGap.Severity.REFUSED
                ? Optional.empty()
                : occurrences.entrySet().stream()
                        .limit(MAX_WITNESS_ATTEMPTS)
                        .map(entry -> entry.getValue().witness(entry.getKey()))
                        .flatMap(Optional::stream)
                        .findFirst();
    }

    /** Whether this concerns a property that the sender's schemas do not declare. */
    public boolean isUndeclaredBySender() {
        AllOfSchemas parts =
                occurrences.values().iterator().next().proof().sent().parts();
        return gap().member()
                .filter(name -> !parts.names("properties").contains(name) || parts.isHiddenProperty(name))
                .isPresent();
    }

    /**
     * Whether only the JSON type of some scalars differs, so that the receiver accepts them when they are sent as text.
     */
    public boolean isAcceptedAsText() {
        return gap().category() == SchemaChangeCategory.TYPE
                && occurrences.values().stream()
                        .map(SchemaProofPath::proof)
                        .allMatch(TextValueCompatibility::isAccepted);
    }

    /** Whether the given side marks this location {@code deprecated}. */
    public boolean isDeprecated(boolean bySender) {
        return AllOfSchemas.of(schemas(bySender)).has("deprecated");
    }

    /** Returns the spec node where the given side describes this location, if any. */
    public Optional<SpecNode> source(boolean ofSender) {
        List<Schema> schemas = schemas(ofSender);
        return schemas.isEmpty()
                ? Optional.empty()
                : Optional.of(schemas.get(schemas.size() - 1))
                        .map(StructuralSchemaEquality::dereference)
                        .map(Schema::node)
                        .map(node -> gap().member()
                                .map(node.get("properties")::get)
                                .filter(SpecNode::exists)
                                .orElse(node));
    }

    private List<Schema> schemas(boolean ofSender) {
        SchemaSubsetClaim claim = occurrences.values().iterator().next().proof().claim;
        return ofSender ? claim.sent().schemas() : claim.receiver();
    }
}
