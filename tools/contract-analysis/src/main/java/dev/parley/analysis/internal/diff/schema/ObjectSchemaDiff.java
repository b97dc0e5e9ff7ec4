package dev.parley.analysis.internal.diff.schema;

import static dev.parley.analysis.internal.diff.schema.CounterexampleConstraints.withProperty;
import static dev.parley.analysis.internal.diff.schema.CounterexampleConstraints.withValue;
import static dev.parley.analysis.internal.diff.schema.CounterexampleConstraints.withoutProperty;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.diff.schema.CompatibilityGap.Severity;
import dev.parley.analysis.internal.diff.valueset.ChildSchemaLookup;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderObjectConstraints;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Compares the object keywords of the sender's and the receiver's schemas. */
final class ObjectSchemaDiff {
    private final SchemaProofStep proof;
    private final AllOfSchemas sender;
    private final SenderObjectConstraints sent;
    private final AllOfSchemas receiver;
    private final ChildSchemaLookup receiverMembers;
    private final Set<String> names;

    ObjectSchemaDiff(SchemaProofStep proof, AllOfSchemas receiver, ChildSchemaLookup receiverMembers) {
        this.proof = proof;
        this.sender = proof.sent().parts();
        this.sent = new SenderObjectConstraints(proof.sent());
        this.receiver = receiver;
        this.receiverMembers = receiverMembers;
        this.names = new TreeSet<>(sent.names());
        names.addAll(receiver.names("properties"));
    }

    void findGaps() {
        Set<String> required = receiver.required();
        for (String name : required) {
            if (!sent.required().contains(name)) {
                proof.reject(SchemaChangeCategory.REQUIRED, "an object without this property")
                        .atProperty(name)
                        .withConstraint(() -> withoutProperty(name));
            }
        }
        Set<String> declaredByReceiver = receiver.names("properties");
        for (String name : names) {
            boolean isDeclared = declaredByReceiver.contains(name) && !receiver.isHiddenProperty(name);
            compareProperty(name, isDeclared && !required.contains(name));
        }
        new AdditionalPropertiesDiff(proof, sent, receiverMembers, names).findGaps();
        for (JsonNode dependencies : receiver.values("dependentRequired")) {
            dependencies.properties().forEach(entry -> compareDependents(entry.getKey(), entry.getValue()));
        }
        receiver.children("propertyNames").forEach(this::compareNames);
        compareCounts();
    }

    private void compareProperty(String name, boolean isOptionalInReceiver) {
        boolean isUnknown = sent.isAssumedAbsent(name)
                || (sender.isHiddenProperty(name) && !proof.sent().allowsUndeclared());
        if (isUnknown || !sent.mayHave(name)) {
            if (isOptionalInReceiver && (isUnknown || !sent.names().contains(name))) {
                Severity severity = isUnknown ? Severity.UNNAMED : Severity.RULED_OUT;
                proof.addGap(severity, SchemaChangeCategory.PROPERTY_ADDED, "").atProperty(name);
            }
            return;
        }
        List<Schema> schemas = receiverMembers.property(name);
        if (receiver.isHiddenProperty(name)) {
            String keyword = receiver.list().get(0).direction().hidingKeyword();
            addRejectedProperty(SchemaChangeCategory.ofKeyword(keyword), name);
        } else if (AllOfSchemas.allowNothing(schemas)) {
            addRejectedProperty(SchemaChangeCategory.ADDITIONAL_PROPERTIES, name);
        } else if (sent.tag(name).isEmpty()
                || !sent.enumerateValues(name).orElseThrow().stream()
                        .allMatch(tag -> AllOfSchemas.allAllow(schemas, tag))) {
            proof.requireForChild(name, sent.members().property(name), schemas, value -> withValue(name, value));
        }
    }

    private void addRejectedProperty(SchemaChangeCategory category, String name) {
        proof.reject(category, "an object with this property")
                .atProperty(name)
                .withConstraint(() -> withProperty(name));
    }

    private void compareDependents(String name, JsonNode dependents) {
        if (!sent.mayHave(name)
                || (sent.isAssumedAbsent(name) && receiver.names("properties").contains(name))) {
            return;
        }
        Set<String> present = new HashSet<>(sent.required());
        present.add(name);
        Set<String> implied = sent.withDependents(present);
        String description = "an object with \"" + name + "\" but without this property";
        Json.values(dependents)
                .map(JsonNode::asText)
                .filter(other -> !implied.contains(other))
                .forEach(other -> proof.reject(SchemaChangeCategory.DEPENDENT_REQUIRED, description)
                        .atProperty(other)
                        .withConstraint(() ->
                                CounterexampleConstraints.allOf(List.of(withProperty(name), withoutProperty(other)))));
    }

    private void compareNames(Schema allowed) {
        for (String name : sent.names()) {
            if (sent.mayHave(name) && !allowed.allows(TextNode.valueOf(name))) {
                addRejectedProperty(SchemaChangeCategory.PROPERTY_NAMES, name);
            }
        }
        if (!sent.isClosed()) {
            SchemaSubsetClaim claim = SchemaSubsetClaim.ofStrings(sender.children("propertyNames"), List.of(allowed));
            String description = "a property whose name breaks propertyNames";
            proof.rejectUnless(List.of(claim), SchemaChangeCategory.PROPERTY_NAMES, description)
                    .withConstraint(() -> rejectedNameConstraint(claim));
        }
    }

    private JsonNode rejectedNameConstraint(SchemaSubsetClaim claim) {
        List<SchemaDifference> differences = new SchemaComparison(proof.prover, claim).differences();
        Optional<JsonNode> name =
                differences.stream().flatMap(found -> found.witness().stream()).findFirst();
        return name.isPresent() ? withProperty(name.get().asText()) : Json.object();
    }

    private void compareCounts() {
        int min = receiver.lowerLimit("minProperties");
        int max = receiver.upperLimit("maxProperties");
        if (Math.max(sender.lowerLimit("minProperties"), sent.required().size()) < min) {
            String description = min == 1 ? "an empty object" : "fewer than " + min + " properties";
            proof.reject(SchemaChangeCategory.MIN_PROPERTIES, description).withConstraint("maxProperties", min - 1L);
        }
        if (sender.upperLimit("maxProperties") > max
                && (!sent.isClosed()
                        || sent.names().stream().filter(sent::mayHave).count() > max)) {
            proof.reject(SchemaChangeCategory.MAX_PROPERTIES, "more than " + Text.count(max, "property"))
                    .withConstraint("minProperties", max + 1L);
        }
    }
}
