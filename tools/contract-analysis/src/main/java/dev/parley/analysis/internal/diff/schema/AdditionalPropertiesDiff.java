package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.ChildSchemaLookup;
import dev.parley.analysis.internal.diff.valueset.ConstrainedStringSet;
import dev.parley.analysis.internal.diff.valueset.SenderObjectConstraints;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Compares the properties that neither side declares by name: pattern properties and additional properties. */
record AdditionalPropertiesDiff(
        SchemaProofStep proof, SenderObjectConstraints sent, ChildSchemaLookup receiver, Set<String> declared) {
    private static final List<String> SAMPLE_NAMES = List.of("other", "x-other", "x", "X", "0");

    void findGaps() {
        Set<String> patterns = sent.members().withEvaluatedSubschemas().names("patternProperties");
        Set<String> unconditional = proof.sent().parts().names("patternProperties");
        for (String pattern : patterns) {
            ConstrainedStringSet names = ConstrainedStringSet.matching(pattern);
            compare(
                    names,
                    sent.members().undeclaredProperties(pattern::equals, other -> overlaps(names, other)),
                    // A pattern that both sides have is compared in its own iteration.
                    receiver.undeclaredProperties(
                            other ->
                                    other.equals(pattern) || (!unconditional.contains(other) && overlaps(names, other)),
                            other -> names.notMatching(other).isEmpty()));
        }
        ConstrainedStringSet rest = new ConstrainedStringSet(List.of(), List.copyOf(patterns), 0, Integer.MAX_VALUE);
        List<Schema> additional = sent.members().undeclaredProperties(any -> false, any -> false);
        for (String pattern : receiver.withEvaluatedSubschemas().names("patternProperties")) {
            ConstrainedStringSet names = rest.intersect(ConstrainedStringSet.matching(pattern));
            compare(names, additional, receiver.undeclaredProperties(pattern::equals, any -> true));
            rest = rest.notMatching(pattern);
        }
        compare(rest, additional, receiver.undeclaredProperties(any -> false, any -> false));
    }

    private void compare(ConstrainedStringSet names, List<Schema> own, List<Schema> wanted) {
        if (wanted.isEmpty() || !sent.mayHaveUndeclared(own) || allowedOf(names).isEmpty()) {
            return;
        }
        if (AllOfSchemas.allowNothing(wanted)) {
            proof.reject(SchemaChangeCategory.ADDITIONAL_PROPERTIES, "a property that is not listed")
                    .withConstraint(() -> CounterexampleConstraints.withProperty(exampleName(names)));
        } else {
            UnaryOperator<JsonNode> inParent = value -> CounterexampleConstraints.withValue(exampleName(names), value);
            proof.requireForChild(JsonPath.ANY_KEY, own, wanted, inParent);
        }
    }

    private String exampleName(ConstrainedStringSet names) {
        ConstrainedStringSet allowed = allowedOf(names);
        Stream<String> found = Stream.of(1, 4, 8)
                .flatMap(length -> allowed.withLength(length, Integer.MAX_VALUE).search().example().stream());
        return Stream.concat(SAMPLE_NAMES.stream(), found)
                .filter(name -> !declared.contains(name) && sent.mayHave(name) && names.patternsAllow(name))
                .findFirst()
                .orElseGet(() -> proof.anyValue(nameSchemas()).asText());
    }

    /** Returns those of the names that the sender's {@code propertyNames} allows. */
    private ConstrainedStringSet allowedOf(ConstrainedStringSet names) {
        return names.intersect(ConstrainedStringSet.of(AllOfSchemas.of(nameSchemas())));
    }

    private List<Schema> nameSchemas() {
        return proof.sent().parts().children("propertyNames");
    }

    private static boolean overlaps(ConstrainedStringSet names, String pattern) {
        return !names.intersect(ConstrainedStringSet.matching(pattern)).isEmpty();
    }
}
