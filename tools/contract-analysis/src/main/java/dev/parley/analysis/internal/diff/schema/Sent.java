package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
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
record Sent(
        List<Schema> schemas,
        List<Schema> conditions,
        List<Schema> excluded,
        Set<Kind> kinds,
        List<Fact> facts,
        List<Fork> taken,
        boolean isLiteral) {
    private static final int MOST_COUNTED = 100;

    /** What is known about one property. */
    sealed interface Fact {}

    record Presence(String name, boolean isPresent) implements Fact {}

    record Tag(String name, String text) implements Fact {}

    /** The property is absent, or has none of these values. */
    record OtherTag(String name, Set<String> texts) implements Fact {}

    static Sent of(List<Schema> schemas, boolean isLiteral) {
        return new Sent(schemas, List.of(), List.of(), EnumSet.allOf(Kind.class), List.of(), List.of(), isLiteral);
    }

    Sent only(Set<Kind> some) {
        return new Sent(schemas, conditions, excluded, some, facts, taken, isLiteral);
    }

    Sent and(List<Schema> more) {
        return new Sent(Parts.plus(schemas, more), conditions, excluded, kinds, facts, taken, isLiteral);
    }

    Sent given(Schema condition) {
        return new Sent(schemas, Parts.plus(conditions, List.of(condition)), excluded, kinds, facts, taken, isLiteral);
    }

    Sent except(List<Schema> more) {
        return new Sent(schemas, conditions, Parts.plus(excluded, more), kinds, facts, taken, isLiteral);
    }

    Sent knowing(Fact fact) {
        return new Sent(schemas, conditions, excluded, kinds, Parts.plus(facts, List.of(fact)), taken, isLiteral);
    }

    Sent past(Fork fork) {
        return new Sent(schemas, conditions, excluded, kinds, facts, Parts.plus(taken, List.of(fork)), isLiteral);
    }

    Sent literal() {
        return new Sent(schemas, conditions, excluded, kinds, facts, taken, true);
    }

    List<Schema> admitting() {
        return conditions.isEmpty() ? schemas : Parts.plus(schemas, conditions);
    }

    /** Returns a suffix such as " (Dog)" if the last selected branch is a component, and otherwise an empty string. */
    String title() {
        return schemas.stream()
                .reduce((first, second) -> second)
                .filter(last -> last.node().isReference())
                .map(last -> " (" + Likeness.bare(last).node().key() + ")")
                .orElse("");
    }

    Parts parts() {
        return Parts.of(admitting());
    }

    /** Returns every schema that is known to reject the values. */
    List<Schema> refusing() {
        return Parts.plus(excluded, parts().children("not"));
    }

    /** Returns the only JSON type of a case that has been split by type. */
    Kind kind() {
        return kinds.iterator().next();
    }

    /** Returns the JSON types that are not clearly excluded. */
    Set<Kind> possibleKinds() {
        Parts parts = parts();
        Set<Kind> possible = Parts.admitNothing(schemas) ? EnumSet.noneOf(Kind.class) : parts.kinds();
        parts.listed()
                .ifPresent(values ->
                        possible.retainAll(values.stream().map(Kind::of).toList()));
        for (Schema not : refusing()) {
            if (not.node().value().size() == 1) {
                not.keywords()
                        .path("type")
                        .forEach(type -> possible.removeIf(kind -> kind.word().equals(type.asText())));
            }
        }
        if (parts.list().stream().anyMatch(Schema::overridesNull)) {
            possible.add(Kind.NULL);
        }
        possible.retainAll(kinds);
        return possible;
    }

    boolean admits(JsonNode value) {
        return kinds.contains(Kind.of(value))
                && facts.stream().allMatch(fact -> holds(fact, value))
                && Parts.admit(admitting(), value)
                && excluded.stream().noneMatch(schema -> schema.admits(value));
    }

    /** Returns all values of one JSON type, if there are few enough to list. */
    Optional<List<JsonNode>> values(Kind kind) {
        Parts parts = parts();
        Optional<List<JsonNode>> candidates = switch (kind) {
            case NULL -> Optional.of(List.of(NullNode.instance));
            case BOOLEAN -> Optional.of(List.of(BooleanNode.TRUE, BooleanNode.FALSE));
            case NUMBER -> parts.listed().or(() -> Range.of(parts).counted(MOST_COUNTED));
            case STRING -> parts.atMost("maxLength") == 0 ? Optional.of(List.of(TextNode.valueOf(""))) : parts.listed();
            default -> parts.listed();
        };
        return candidates.map(all -> all.stream()
                .filter(value -> Kind.of(value) == kind && admits(value))
                .toList());
    }

    /** Returns all values, if there are few enough to list. */
    Optional<List<JsonNode>> values() {
        List<JsonNode> all = new ArrayList<>();
        for (Kind kind : possibleKinds()) {
            Optional<List<JsonNode>> some = values(kind);
            if (some.isEmpty()) {
                return some;
            }
            all.addAll(some.get());
        }
        return Optional.of(all);
    }

    /** Returns the JSON values that serialize to this text. */
    static List<JsonNode> spellings(String text) {
        return text.matches("true|false|0|-?[1-9]\\d{0,17}")
                ? List.of(TextNode.valueOf(text), Json.parse(text))
                : List.of(TextNode.valueOf(text));
    }

    private static boolean holds(Fact fact, JsonNode value) {
        if (fact instanceof Presence presence) {
            return value.has(presence.name()) == presence.isPresent();
        }
        if (fact instanceof Tag tag) {
            return value.path(tag.name()).isValueNode()
                    && value.path(tag.name()).asText().equals(tag.text());
        }
        OtherTag other = (OtherTag) fact;
        return !value.path(other.name()).isValueNode()
                || !other.texts().contains(value.path(other.name()).asText());
    }
}
