package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet.OtherTag;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet.Tag;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What is known about the objects that a sender may send. */
public final class SenderObjectConstraints {
    private final SenderValueSet sent;
    private final AllOfSchemas parts;
    private final ChildSchemaLookup members;
    private final Set<String> required;
    private final Set<String> absent = new HashSet<>();
    private final Set<String> names;

    public SenderObjectConstraints(SenderValueSet sent) {
        this.sent = sent;
        this.parts = sent.parts();
        this.members = ChildSchemaLookup.of(sent);
        Set<String> present = parts.required();
        for (SenderValueSet.PropertyFact fact : sent.facts()) {
            if (fact instanceof SenderValueSet.Presence presence) {
                (presence.isPresent() ? present : absent).add(presence.name());
            } else if (fact instanceof Tag tag) {
                present.add(tag.name());
            }
        }
        this.required = withDependents(present);
        sent.rejectingSchemas().forEach(this::inferAbsentProperties);
        this.names = members.withEvaluatedSubschemas().names("properties");
        names.addAll(required);
        enumeratedNames().ifPresent(listed -> listed.forEach(name -> names.add(name.asText())));
    }

    public ChildSchemaLookup members() {
        return members;
    }

    /** The names of the properties that the schemas mention. */
    public Set<String> names() {
        return names;
    }

    public Set<String> required() {
        return required;
    }

    /** Returns these properties, plus all that they require through {@code dependentRequired}. */
    public Set<String> withDependents(Set<String> present) {
        Set<String> all = new LinkedHashSet<>(present);
        for (int before = -1; before < all.size(); ) {
            before = all.size();
            for (JsonNode dependencies : parts.values("dependentRequired")) {
                List.copyOf(all).forEach(name -> dependencies.path(name).forEach(other -> all.add(other.asText())));
            }
        }
        return all;
    }

    public boolean mayHave(String name) {
        return !absent.contains(name)
                && !parts.isHiddenProperty(name)
                && (required.contains(name) || parts.upperLimit("maxProperties") > required.size())
                && !AllOfSchemas.allowNothing(members.property(name))
                && AllOfSchemas.allAllow(parts.children("propertyNames"), TextNode.valueOf(name));
    }

    /** Whether an undeclared property can be present, given the pattern or additional schemas that apply to it. */
    public boolean mayHaveUndeclared(List<Schema> propertySchemas) {
        return parts.upperLimit("maxProperties") > required.size()
                && enumeratedNames().isEmpty()
                && !AllOfSchemas.allowNothing(propertySchemas);
    }

    public boolean isClosed() {
        return members.withEvaluatedSubschemas().names("patternProperties").isEmpty()
                && !mayHaveUndeclared(members.undeclaredProperties(any -> false, any -> false));
    }

    /** Whether the sender declares its properties but not this one, so that it is assumed not to send it. */
    public boolean isAssumedAbsent(String name) {
        return !sent.allowsUndeclared()
                && !names.contains(name)
                && BranchingKeyword.findAll(parts).stream()
                        .noneMatch(branching -> !sent.resolved().contains(branching)
                                && branching.owner().shape().propertyNames().contains(name))
                && AllOfSchemas.of(sent.schemas()).list().stream()
                        .anyMatch(part -> part.node().has("properties"))
                && members.property(name).stream().allMatch(Schema::isTrue);
    }

    SenderValueSet property(String name) {
        return SenderValueSet.of(
                StructuralSchemaEquality.dereferenceAll(members.property(name)), sent.allowsUndeclared());
    }

    public Optional<String> tag(String name) {
        return facts(Tag.class, name).map(Tag::text).findFirst();
    }

    public boolean excludesTag(String name, String text) {
        return facts(OtherTag.class, name).anyMatch(other -> other.texts().contains(text))
                || facts(Tag.class, name).anyMatch(tag -> !tag.text().equals(text));
    }

    /** Returns the values that a property can have, if there are few enough to list. */
    public Optional<List<JsonNode>> enumerateValues(String name) {
        SenderValueSet property = property(name);
        Optional<List<JsonNode>> tags = tag(name)
                .map(text -> Json.valuesWithText(text).stream()
                        .filter(property::contains)
                        .toList());
        Predicate<JsonNode> isPossible = value -> !value.isValueNode() || !excludesTag(name, value.asText());
        return tags.or(property::enumerate)
                .map(all -> all.stream().filter(isPossible).toList());
    }

    /** Whether it is clear that no such object exists. */
    public boolean isImpossible() {
        Predicate<String> hasNoValue =
                name -> enumerateValues(name).filter(List::isEmpty).isPresent();
        return required.stream().anyMatch(name -> !mayHave(name) || (isTag(name) && hasNoValue.test(name)));
    }

    private boolean isTag(String name) {
        return tag(name).isPresent() || facts(OtherTag.class, name).findAny().isPresent();
    }

    private <T extends SenderValueSet.PropertyFact> Stream<T> facts(Class<T> kind, String name) {
        return sent.facts().stream()
                .filter(fact -> kind.isInstance(fact) && fact.name().equals(name))
                .map(kind::cast);
    }

    private Optional<List<JsonNode>> enumeratedNames() {
        return AllOfSchemas.of(parts.children("propertyNames")).enumValues();
    }

    /** If a rejecting schema only requires properties, and all but one of them are present, that one must be absent. */
    private void inferAbsentProperties(Schema not) {
        if (not.node().value().size() == 1 && not.keywords().has("required")) {
            Set<String> remaining = new HashSet<>(not.required());
            if (remaining.size() > 1 && !required.containsAll(remaining)) {
                remaining.removeAll(required);
            }
            if (remaining.size() == 1 || required.containsAll(remaining)) {
                absent.addAll(remaining);
            }
        }
    }
}
