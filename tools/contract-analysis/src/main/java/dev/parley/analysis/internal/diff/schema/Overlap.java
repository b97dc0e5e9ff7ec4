package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.schema.Schema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Detects when a schema clearly allows none of the sender's values. If that is uncertain, it assumes that they overlap.
 */
final class Overlap {
    private static final int DEPTH = 4;

    private record Question(Sent sent, List<Schema> others, int depth) {}

    private final Map<Question, Boolean> known = new HashMap<>();

    /** Tries a shallow check first, because a discriminator property separates most branches. */
    boolean mayExist(Sent sent, Schema other) {
        return mayExist(sent, List.of(other), 1) && mayExist(sent, List.of(other), DEPTH);
    }

    /** Returns the JSON types that at least one branch of every {@code oneOf} and {@code anyOf} allows. */
    static Set<Kind> kinds(Sent sent) {
        return kinds(sent, DEPTH);
    }

    private static Set<Kind> kinds(Sent sent, int depth) {
        Set<Kind> kinds = sent.possibleKinds();
        for (Fork fork : depth == 0 ? List.<Fork>of() : Fork.in(sent.parts())) {
            if (fork.isChoice()) {
                Set<Kind> some = new HashSet<>(List.of(Kind.NULL));
                fork.discriminator().ifPresent(any -> some.add(Kind.OBJECT));
                fork.branches().forEach(branch -> some.addAll(kinds(Sent.of(List.of(branch), true), depth - 1)));
                kinds.retainAll(some);
            }
        }
        return kinds;
    }

    private boolean mayExist(Sent sent, List<Schema> others, int depth) {
        Question question = new Question(sent, others, depth);
        Boolean answer = depth == 0 ? Boolean.TRUE : known.get(question);
        if (answer == null) {
            answer = kinds(sent).stream().anyMatch(kind -> mayExistOfKind(sent.only(Set.of(kind)), others, depth));
            known.put(question, answer);
        }
        return answer;
    }

    private boolean mayExistOfKind(Sent sent, List<Schema> others, int depth) {
        Kind kind = sent.kind();
        Sent other = Sent.of(others, true).only(sent.kinds());
        if (kinds(other).isEmpty()) {
            return false;
        }
        Optional<List<JsonNode>> listed = sent.values(kind).or(() -> other.values(kind));
        if (listed.isPresent()) {
            return listed.get().stream().anyMatch(value -> sent.admits(value) && other.admits(value));
        }
        for (Fork fork : Fork.in(other.parts())) {
            if (fork.isChoice()
                    && fork.discriminator().isEmpty()
                    && fork.branches().stream().noneMatch(branch -> mayExist(sent, List.of(branch), depth - 1))) {
                return false;
            }
        }
        Parts both = new Parts(Parts.plus(sent.parts().list(), other.parts().list()));
        return switch (kind) {
            case NUMBER -> !Range.of(both).isBelow(Range.of(both));
            case STRING -> !Strings.of(both).search().isEmpty();
            case ARRAY ->
                both.atLeast("minItems") <= both.atMost("maxItems")
                        && (both.atLeast("minItems") == 0
                                || !both.children("unevaluatedItems").isEmpty()
                                || mayExist(
                                        Sent.of(Members.of(sent).item(0), sent.isLiteral()),
                                        Members.of(other).item(0),
                                        depth - 1));
            default ->
                both.atLeast("minProperties") <= both.atMost("maxProperties")
                        && objectsMayMeet(sent, new SentObject(other), depth);
        };
    }

    private boolean objectsMayMeet(Sent sent, SentObject other, int depth) {
        SentObject own = new SentObject(sent);
        Set<String> required = new LinkedHashSet<>(own.required());
        required.addAll(other.required());
        for (String name : required) {
            if (!own.mayHave(name) || !other.mayHave(name) || (own.isUnknown(name) && !isNamedByAnyOf(sent, name))) {
                return false;
            }
            List<Schema> schemas = Proof.bare(other.members().property(name));
            boolean meets = own.values(name)
                    .map(values -> values.stream().anyMatch(value -> Parts.admit(schemas, value)))
                    .orElseGet(() -> schemas.isEmpty() || mayExist(own.property(name), schemas, depth - 1));
            if (!meets) {
                return false;
            }
        }
        return true;
    }

    /** The branches of an {@code anyOf} are meant to be combined, so a property of any branch may be sent. */
    private static boolean isNamedByAnyOf(Sent sent, String name) {
        return sent.taken().stream()
                .anyMatch(fork -> fork.keyword().equals("anyOf")
                        && fork.owner().shape().propertyNames().contains(name));
    }
}
