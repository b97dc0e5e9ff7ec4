package dev.parley.analysis.internal.diff.valueset;

import static dev.parley.internal.schema.AllOfSchemas.union;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.NumberRange;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The set of values that a sender may send: those that its schemas allow, narrowed by what is known in one case of a
 * proof.
 *
 * @param schemas the sender's schemas, plus the branches that this case has selected
 * @param conditions further schemas that allow the values, but do not count as declaring properties
 * @param excluded schemas that reject the values
 * @param resolved the branching keywords that this case has resolved
 * @param allowsUndeclared whether a property that the schemas do not declare may be sent too
 */
public record SenderValueSet(
        List<Schema> schemas,
        List<Schema> conditions,
        List<Schema> excluded,
        Set<JsonValueKind> kinds,
        List<PropertyFact> facts,
        List<BranchingKeyword> resolved,
        boolean allowsUndeclared) {
    private static final int MAX_ENUMERATED = 100;

    /** What is known about one property. */
    public sealed interface PropertyFact {
        String name();

        boolean isTrueFor(JsonNode object);
    }

    public record Presence(String name, boolean isPresent) implements PropertyFact {
        @Override
        public boolean isTrueFor(JsonNode object) {
            return object.has(name) == isPresent;
        }
    }

    public record Tag(String name, String text) implements PropertyFact {
        @Override
        public boolean isTrueFor(JsonNode object) {
            return object.path(name).isValueNode() && object.path(name).asText().equals(text);
        }
    }

    /** The property is absent, or has none of these values. */
    public record OtherTag(String name, Set<String> texts) implements PropertyFact {
        @Override
        public boolean isTrueFor(JsonNode object) {
            return !object.path(name).isValueNode()
                    || !texts.contains(object.path(name).asText());
        }
    }

    public static SenderValueSet of(List<Schema> schemas, boolean allowsUndeclared) {
        Set<JsonValueKind> all = EnumSet.allOf(JsonValueKind.class);
        return new SenderValueSet(schemas, List.of(), List.of(), all, List.of(), List.of(), allowsUndeclared);
    }

    public SenderValueSet withKinds(Set<JsonValueKind> subset) {
        return new SenderValueSet(schemas, conditions, excluded, subset, facts, resolved, allowsUndeclared);
    }

    SenderValueSet withSchemas(List<Schema> more) {
        return new SenderValueSet(union(schemas, more), conditions, excluded, kinds, facts, resolved, allowsUndeclared);
    }

    public SenderValueSet withCondition(Schema condition) {
        return new SenderValueSet(
                schemas, union(conditions, List.of(condition)), excluded, kinds, facts, resolved, allowsUndeclared);
    }

    public SenderValueSet excluding(List<Schema> more) {
        return new SenderValueSet(schemas, conditions, union(excluded, more), kinds, facts, resolved, allowsUndeclared);
    }

    public SenderValueSet withFact(PropertyFact fact) {
        return new SenderValueSet(
                schemas, conditions, excluded, kinds, union(facts, List.of(fact)), resolved, allowsUndeclared);
    }

    SenderValueSet withResolved(BranchingKeyword branching) {
        return new SenderValueSet(
                schemas, conditions, excluded, kinds, facts, union(resolved, List.of(branching)), allowsUndeclared);
    }

    public SenderValueSet allowingUndeclared() {
        return new SenderValueSet(schemas, conditions, excluded, kinds, facts, resolved, true);
    }

    public List<Schema> allowingSchemas() {
        return conditions.isEmpty() ? schemas : union(schemas, conditions);
    }

    /** Returns a suffix such as " (Dog)" if the last selected branch is a component, and otherwise an empty string. */
    public String componentSuffix() {
        Schema last = schemas.isEmpty() ? null : schemas.get(schemas.size() - 1);

        return last != null && last.node().isReference()
                ? " (" + StructuralSchemaEquality.dereference(last).node().key() + ")"
                : "";
    }

    public AllOfSchemas parts() {
        return AllOfSchemas.of(allowingSchemas());
    }

    /** Returns every schema that is known to reject the values. */
    public List<Schema> rejectingSchemas() {
        return union(excluded, parts().children("not"));
    }

    /** Returns the only JSON type of a case that has been split by type. */
    public JsonValueKind kind() {
        return kinds.iterator().next();
    }

    /** Returns the JSON types that are not clearly excluded. */
    public Set<JsonValueKind> possibleKinds() {
        AllOfSchemas parts = parts();
        Set<JsonValueKind> possible = AllOfSchemas.allowNothing(schemas)
                ? EnumSet.noneOf(JsonValueKind.class)
                : JsonValueKind.allowedBy(parts);
        parts.enumValues()
                .ifPresent(values -> possible.retainAll(
                        values.stream().map(JsonValueKind::of).toList()));
        for (Schema not : rejectingSchemas()) {
            if (not.node().value().size() == 1) {
                for (JsonNode type : not.keywords().path("type")) {
                    possible.removeIf(kind -> kind.typeName().equals(type.asText()));
                }
            }
        }
        if (parts.hasNullableComposition()) {
            possible.add(JsonValueKind.NULL);
        }
        possible.retainAll(kinds);
        return possible;
    }

    public boolean contains(JsonNode value) {
        return kinds.contains(JsonValueKind.of(value))
                && facts.stream().allMatch(fact -> fact.isTrueFor(value))
                && AllOfSchemas.allAllow(allowingSchemas(), value)
                && excluded.stream().noneMatch(schema -> schema.allows(value));
    }

    /** Returns all values of one JSON type, if there are few enough to list. */
    public Optional<List<JsonNode>> enumerate(JsonValueKind kind) {
        AllOfSchemas parts = parts();
        Optional<List<JsonNode>> candidates = switch (kind) {
            case NULL -> Optional.of(List.of(NullNode.instance));
            case BOOLEAN -> Optional.of(List.of(BooleanNode.TRUE, BooleanNode.FALSE));
            case NUMBER -> parts.enumValues().or(() -> NumberRange.of(parts).enumerate(MAX_ENUMERATED));
            case STRING ->
                parts.upperLimit("maxLength") == 0 ? Optional.of(List.of(TextNode.valueOf(""))) : parts.enumValues();
            default -> parts.enumValues();
        };
        return candidates.map(all -> all.stream()
                .filter(value -> JsonValueKind.of(value) == kind && contains(value))
                .toList());
    }

    /** Returns all values, if there are few enough to list. */
    Optional<List<JsonNode>> enumerate() {
        List<JsonNode> all = new ArrayList<>();
        for (JsonValueKind kind : possibleKinds()) {
            Optional<List<JsonNode>> subset = enumerate(kind);
            if (subset.isEmpty()) {
                return subset;
            }
            all.addAll(subset.get());
        }
        return Optional.of(all);
    }
}
