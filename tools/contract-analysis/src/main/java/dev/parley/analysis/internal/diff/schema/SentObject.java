package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.Schema;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What is known about the objects that a sender may send. */
final class SentObject {
    private final Sent sent;
    private final Parts parts;
    private final Members members;
    private final Set<String> required;
    private final Set<String> absent = new HashSet<>();
    private final Set<String> names;

    SentObject(Sent sent) {
        this.sent = sent;
        this.parts = sent.parts();
        this.members = Members.of(sent);
        Set<String> present = parts.required();
        for (Sent.Fact fact : sent.facts()) {
            if (fact instanceof Sent.Presence presence) {
                (presence.isPresent() ? present : absent).add(presence.name());
            } else if (fact instanceof Sent.Tag tag) {
                present.add(tag.name());
            }
        }
        this.required = withDependents(present);
        sent.refusing().forEach(this::learnFromRefusal);
        this.names = members.heard().names("properties");
        names.addAll(required);
        listedNames().ifPresent(listed -> listed.forEach(name -> names.add(name.asText())));
    }

    Members members() {
        return members;
    }

    /** The names of the properties that the schemas mention. */
    Set<String> names() {
        return names;
    }

    Set<String> required() {
        return required;
    }

    /** Returns these properties, plus all that they require through {@code dependentRequired}. */
    Set<String> withDependents(Set<String> present) {
        Set<String> all = new LinkedHashSet<>(present);
        for (int before = -1; before < all.size(); ) {
            before = all.size();
            for (JsonNode dependencies : parts.all("dependentRequired")) {
                List.copyOf(all).forEach(name -> dependencies.path(name).forEach(other -> all.add(other.asText())));
            }
        }
        return all;
    }

    boolean mayHave(String name) {
        return !absent.contains(name)
                && !parts.hides(name)
                && (required.contains(name) || parts.atMost("maxProperties") > required.size())
                && !Parts.admitNothing(members.property(name))
                && Parts.admit(parts.children("propertyNames"), TextNode.valueOf(name));
    }

    /**
     * Whether an undeclared property can be present. The given schemas are those that apply to it, by a pattern or as
     * an additional property.
     */
    boolean mayHaveUnnamed(List<Schema> itsSchemas) {
        return parts.atMost("maxProperties") > required.size()
                && listedNames().isEmpty()
                && !Parts.admitNothing(itsSchemas);
    }

    boolean isClosed() {
        return members.heard().names("patternProperties").isEmpty()
                && !mayHaveUnnamed(members.unnamed(any -> false, any -> false));
    }

    /** Whether the sender declares its properties but not this one, so that it is assumed not to send it. */
    boolean isUnknown(String name) {
        return !sent.isLiteral()
                && !names.contains(name)
                && Fork.in(parts).stream()
                        .noneMatch(fork -> !sent.taken().contains(fork)
                                && fork.owner().shape().propertyNames().contains(name))
                && Parts.of(sent.schemas()).list().stream()
                        .anyMatch(part -> part.node().has("properties"))
                && members.property(name).stream()
                        .map(schema -> schema.node().value())
                        .allMatch(value -> value.booleanValue() || (value.isObject() && value.isEmpty()));
    }

    Sent property(String name) {
        return Sent.of(Proof.bare(members.property(name)), sent.isLiteral());
    }

    Optional<String> tag(String name) {
        return sent.facts().stream()
                .flatMap(fact -> fact instanceof Sent.Tag tag && tag.name().equals(name)
                        ? Stream.of(tag.text())
                        : Stream.empty())
                .findFirst();
    }

    boolean rulesOutTag(String name, String text) {
        return sent.facts().stream()
                .anyMatch(fact -> (fact instanceof Sent.OtherTag other
                                && other.name().equals(name)
                                && other.texts().contains(text))
                        || (fact instanceof Sent.Tag tag
                                && tag.name().equals(name)
                                && !tag.text().equals(text)));
    }

    /** Returns the values that a property can have, if there are few enough to list. */
    Optional<List<JsonNode>> values(String name) {
        Sent property = property(name);
        return tag(name)
                .map(text ->
                        Sent.spellings(text).stream().filter(property::admits).toList())
                .or(property::values)
                .map(all -> all.stream()
                        .filter(value -> !value.isValueNode() || !rulesOutTag(name, value.asText()))
                        .toList());
    }

    /** Whether it is clear that no such object exists. */
    boolean isImpossible() {
        return required.stream()
                .anyMatch(name -> !mayHave(name)
                        || (isTag(name) && values(name).filter(List::isEmpty).isPresent()));
    }

    private boolean isTag(String name) {
        return tag(name).isPresent()
                || sent.facts().stream()
                        .anyMatch(fact -> fact instanceof Sent.OtherTag other
                                && other.name().equals(name));
    }

    private Optional<List<JsonNode>> listedNames() {
        return Parts.of(parts.children("propertyNames")).listed();
    }

    /** If a rejecting schema only requires properties, and all but one of them are present, that one must be absent. */
    private void learnFromRefusal(Schema not) {
        if (not.node().value().size() == 1 && not.keywords().has("required")) {
            Set<String> open = new Parts(List.of(not)).required();
            if (open.size() > 1 && !required.containsAll(open)) {
                open.removeAll(required);
            }
            if (open.size() == 1 || required.containsAll(open)) {
                absent.addAll(open);
            }
        }
    }
}
