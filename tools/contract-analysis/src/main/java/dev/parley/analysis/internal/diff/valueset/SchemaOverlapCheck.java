package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.NumberRange;
import dev.parley.internal.schema.Schema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Detects when a schema clearly allows none of the sender's values. In doubt, it assumes that they overlap. */
public final class SchemaOverlapCheck {
    private static final int MAX_DEPTH = 4;

    private record CacheKey(SenderValueSet sent, List<Schema> others, int depth) {}

    private final Map<CacheKey, Boolean> cache = new HashMap<>();

    /** Tries a shallow check first, because a discriminator property separates most branches. */
    public boolean mayOverlap(SenderValueSet sent, Schema other) {
        return mayOverlap(sent, List.of(other), 1) && mayOverlap(sent, List.of(other), MAX_DEPTH);
    }

    /** Returns the JSON types that at least one branch of every {@code oneOf} and {@code anyOf} allows. */
    public static Set<JsonValueKind> allowedKinds(SenderValueSet sent) {
        return allowedKinds(sent, MAX_DEPTH);
    }

    private static Set<JsonValueKind> allowedKinds(SenderValueSet sent, int depth) {
        Set<JsonValueKind> kinds = sent.possibleKinds();
        for (BranchingKeyword branching :
                depth == 0 ? List.<BranchingKeyword>of() : BranchingKeyword.findAll(sent.parts())) {
            if (branching.isChoice()) {
                Set<JsonValueKind> branchKinds = new HashSet<>(List.of(JsonValueKind.NULL));
                branching.discriminator().ifPresent(any -> branchKinds.add(JsonValueKind.OBJECT));
                for (Schema branch : branching.branches()) {
                    branchKinds.addAll(allowedKinds(SenderValueSet.of(List.of(branch), true), depth - 1));
                }
                kinds.retainAll(branchKinds);
            }
        }
        return kinds;
    }

    private boolean mayOverlap(SenderValueSet sent, List<Schema> others, int depth) {
        CacheKey key = new CacheKey(sent, others, depth);
        Boolean result = depth == 0 ? Boolean.TRUE : cache.get(key);
        if (result == null) {
            result = allowedKinds(sent).stream()
                    .anyMatch(kind -> mayOverlapForKind(sent.withKinds(Set.of(kind)), others, depth));
            cache.put(key, result);
        }
        return result;
    }

    private boolean mayOverlapForKind(SenderValueSet sent, List<Schema> others, int depth) {
        JsonValueKind kind = sent.kind();
        SenderValueSet other = SenderValueSet.of(others, true).withKinds(sent.kinds());
        if (allowedKinds(other).isEmpty()) {
            return false;
        }
        Optional<List<JsonNode>> enumerated = sent.enumerate(kind).or(() -> other.enumerate(kind));
        if (enumerated.isPresent()) {
            return enumerated.get().stream().anyMatch(value -> sent.contains(value) && other.contains(value));
        }
        for (BranchingKeyword branching : BranchingKeyword.findAll(other.parts())) {
            if (branching.isChoice()
                    && branching.discriminator().isEmpty()
                    && branching.branches().stream()
                            .noneMatch(branch -> mayOverlap(sent, List.of(branch), depth - 1))) {
                return false;
            }
        }
        AllOfSchemas both = new AllOfSchemas(
                AllOfSchemas.union(sent.parts().list(), other.parts().list()));
        return switch (kind) {
            case NUMBER -> !NumberRange.of(both).isEmpty();
            case STRING -> !ConstrainedStringSet.of(both).isEmpty();
            case ARRAY ->
                both.lowerLimit("minItems") <= both.upperLimit("maxItems")
                        && (both.lowerLimit("minItems") == 0
                                || !both.children("unevaluatedItems").isEmpty()
                                || firstItemsMayOverlap(sent, other, depth));
            default ->
                both.lowerLimit("minProperties") <= both.upperLimit("maxProperties")
                        && objectsMayOverlap(sent, new SenderObjectConstraints(other), depth);
        };
    }

    private boolean firstItemsMayOverlap(SenderValueSet sent, SenderValueSet other, int depth) {
        SenderValueSet first = SenderValueSet.of(ChildSchemaLookup.of(sent).item(0), sent.allowsUndeclared());
        return mayOverlap(first, ChildSchemaLookup.of(other).item(0), depth - 1);
    }

    private boolean objectsMayOverlap(SenderValueSet sent, SenderObjectConstraints other, int depth) {
        SenderObjectConstraints own = new SenderObjectConstraints(sent);
        Set<String> required = new LinkedHashSet<>(own.required());
        required.addAll(other.required());
        for (String name : required) {
            if (!own.mayHave(name)
                    || !other.mayHave(name)
                    || (own.isAssumedAbsent(name) && !isDeclaredInAnyOf(sent, name))) {
                return false;
            }
            List<Schema> schemas =
                    StructuralSchemaEquality.dereferenceAll(other.members().property(name));
            boolean overlaps = own.enumerateValues(name)
                    .map(values -> values.stream().anyMatch(value -> AllOfSchemas.allAllow(schemas, value)))
                    .orElseGet(() -> schemas.isEmpty() || mayOverlap(own.property(name), schemas, depth - 1));
            if (!overlaps) {
                return false;
            }
        }
        return true;
    }

    /** The branches of an {@code anyOf} are meant to be combined, so a property of any branch may be sent. */
    private static boolean isDeclaredInAnyOf(SenderValueSet sent, String name) {
        return sent.resolved().stream()
                .anyMatch(branching -> branching.keyword().equals("anyOf")
                        && branching.owner().shape().propertyNames().contains(name));
    }
}
