package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Compares the object keywords of the sender's and the receiver's schemas. */
final class ObjectGaps {
    private final Proof proof;
    private final Parts own;
    private final SentObject sent;
    private final Parts taken;
    private final Members takenMembers;
    private final Set<String> names;

    ObjectGaps(Proof proof, Parts taken, Members takenMembers) {
        this.proof = proof;
        this.own = proof.sent().parts();
        this.sent = new SentObject(proof.sent());
        this.taken = taken;
        this.takenMembers = takenMembers;
        this.names = new TreeSet<>(sent.names());
        names.addAll(taken.names("properties"));
    }

    void find() {
        Set<String> required = taken.required();
        for (String name : required) {
            if (!sent.required().contains(name)) {
                proof.add(Gap.refused(Aspect.REQUIRED, "an object without this property")
                        .at(name)
                        .within(() -> Probes.lacking(name)));
            }
        }
        Set<String> named = taken.names("properties");
        names.forEach(name -> compare(name, named.contains(name) && !taken.hides(name) && !required.contains(name)));
        new UnnamedGaps(proof, sent, takenMembers, names).find();
        taken.all("dependentRequired")
                .forEach(dependencies -> dependencies
                        .properties()
                        .forEach(entry -> compareDependents(entry.getKey(), entry.getValue())));
        taken.children("propertyNames").forEach(this::compareNames);
        compareCounts();
    }

    private void compare(String name, boolean isOptionalThere) {
        boolean isUnknown =
                sent.isUnknown(name) || (own.hides(name) && !proof.sent().isLiteral());
        if (isUnknown || !sent.mayHave(name)) {
            if (isOptionalThere && (isUnknown || !sent.names().contains(name))) {
                proof.add(new Gap(isUnknown ? Gap.Weight.UNNAMED : Gap.Weight.RULED_OUT, Aspect.PROPERTY_ADDED, "")
                        .at(name));
            }
            return;
        }
        List<Schema> schemas = takenMembers.property(name);
        if (taken.hides(name)) {
            refuse(Aspect.of(taken.list().get(0).direction().hidingKeyword()), name);
        } else if (Parts.admitNothing(schemas)) {
            refuse(Aspect.ADDITIONAL_PROPERTIES, name);
        } else if (sent.tag(name).isEmpty()
                || !sent.values(name).orElseThrow().stream().allMatch(tag -> Parts.admit(schemas, tag))) {
            proof.below(name, sent.members().property(name), schemas, value -> Probes.holding(name, value));
        }
    }

    private void refuse(Aspect aspect, String name) {
        proof.add(Gap.refused(aspect, "an object with this property").at(name).within(() -> Probes.having(name)));
    }

    private void compareDependents(String name, JsonNode dependents) {
        if (!sent.mayHave(name)
                || (sent.isUnknown(name) && taken.names("properties").contains(name))) {
            return;
        }
        Set<String> present = new HashSet<>(sent.required());
        present.add(name);
        Set<String> implied = sent.withDependents(present);
        Json.values(dependents)
                .map(JsonNode::asText)
                .filter(other -> !implied.contains(other))
                .forEach(other -> proof.add(Gap.refused(
                                Aspect.DEPENDENT_REQUIRED, "an object with \"" + name + "\" but without this property")
                        .at(other)
                        .within(() -> Probes.all(List.of(Probes.having(name), Probes.lacking(other))))));
    }

    private void compareNames(Schema allowed) {
        for (String name : sent.names()) {
            if (sent.mayHave(name) && !allowed.admits(TextNode.valueOf(name))) {
                refuse(Aspect.PROPERTY_NAMES, name);
            }
        }
        if (!sent.isClosed()) {
            Claim claim =
                    Claim.of(Sent.of(own.children("propertyNames"), true).only(Set.of(Kind.STRING)), List.of(allowed));
            proof.unlessAny(
                    List.of(claim),
                    Gap.refused(Aspect.PROPERTY_NAMES, "a property whose name breaks propertyNames")
                            .within(() -> proof.witnessOf(claim)
                                    .<JsonNode>map(name -> Probes.having(name.asText()))
                                    .orElseGet(Json::object)));
        }
    }

    private void compareCounts() {
        int needed = taken.atLeast("minProperties");
        int room = taken.atMost("maxProperties");
        if (Math.max(own.atLeast("minProperties"), sent.required().size()) < needed) {
            proof.add(Gap.refused(
                            Aspect.MIN_PROPERTIES,
                            needed == 1 ? "an empty object" : "fewer than " + needed + " properties")
                    .within("maxProperties", needed - 1L));
        }
        if (own.atMost("maxProperties") > room
                && (!sent.isClosed()
                        || sent.names().stream().filter(sent::mayHave).count() > room)) {
            proof.add(
                    Gap.refused(Aspect.MAX_PROPERTIES, "more than " + room + (room == 1 ? " property" : " properties"))
                            .within("minProperties", room + 1L));
        }
    }
}
