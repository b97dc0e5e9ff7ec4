package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.diff.valueset.ConstrainedStringSet;
import dev.parley.analysis.internal.diff.valueset.CounterexampleConstraints;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.FormatValidators;
import dev.parley.internal.schema.NumberBound;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the string keywords of the sender's and the receiver's schemas. */
final class StringSchemaDiff {
    private static final Map<String, Set<String>> WIDER_FORMATS = Map.of(
            "uri", Set.of("uri-reference", "iri", "iri-reference"),
            "uri-reference", Set.of("iri-reference"),
            "iri", Set.of("iri-reference"));

    /** The minimum and maximum length that each format implies. */
    private static final Map<String, List<Integer>> FORMAT_LENGTHS = Map.of(
            "uuid",
            List.of(36, 36),
            "date",
            List.of(10, 10),
            "ipv4",
            List.of(7, 15),
            "date-time",
            List.of(20, Integer.MAX_VALUE),
            "email",
            List.of(3, Integer.MAX_VALUE));

    private StringSchemaDiff() {}

    static void findGaps(SchemaProofStep proof, AllOfSchemas receiver) {
        List<String> formats = proof.sent().parts().texts("format");
        ConstrainedStringSet sent = ConstrainedStringSet.of(proof.sent().parts());
        for (String format : formats) {
            List<Integer> lengths = FORMAT_LENGTHS.getOrDefault(format, List.of(0, Integer.MAX_VALUE));
            sent = sent.withLength(lengths.get(0), lengths.get(1));
        }
        int minLength = receiver.lowerLimit("minLength");
        int maxLength = receiver.upperLimit("maxLength");
        if (minLength > 0) {
            String description = minLength == 1 ? "an empty string" : "a string shorter than " + minLength;
            addUnlessEmpty(
                    proof,
                    sent.withLength(0, minLength - 1),
                    CompatibilityGap.rejected(SchemaChangeCategory.MIN_LENGTH, description)
                            .withConstraint("maxLength", minLength - 1L));
        }
        if (maxLength < Integer.MAX_VALUE) {
            addUnlessEmpty(
                    proof,
                    sent.withLength(maxLength + 1, Integer.MAX_VALUE),
                    CompatibilityGap.rejected(SchemaChangeCategory.MAX_LENGTH, "a string longer than " + maxLength)
                            .withConstraint("minLength", maxLength + 1L));
        }
        for (String pattern : receiver.texts("pattern")) {
            addUnlessEmpty(
                    proof,
                    sent.notMatching(pattern),
                    CompatibilityGap.rejected(SchemaChangeCategory.PATTERN, "a string that does not match " + pattern)
                            .withConstraint(() -> CounterexampleConstraints.not("pattern", TextNode.valueOf(pattern))));
        }
        for (String format : receiver.texts("format")) {
            if (FormatValidators.forName(format).isPresent()
                    && NumberBound.ofFormat(format).isEmpty()
                    && formats.stream()
                            .noneMatch(senderFormat -> senderFormat.equals(format)
                                    || WIDER_FORMATS
                                            .getOrDefault(senderFormat, Set.of())
                                            .contains(format))) {
                proof.addGap(CompatibilityGap.rejected(
                                SchemaChangeCategory.FORMAT, "a string that is not in the format " + format)
                        .withCandidates(Stream.of("text", "not (valid", "{a b", "urn:caf\u00e9")
                                .<JsonNode>map(TextNode::valueOf)
                                .filter(FormatValidators.forName(format)
                                        .orElseThrow()
                                        .negate())
                                .toList())
                        .withConstraint(() -> CounterexampleConstraints.not("format", TextNode.valueOf(format))));
            }
        }
    }

    private static void addUnlessEmpty(SchemaProofStep proof, ConstrainedStringSet rejected, CompatibilityGap gap) {
        ConstrainedStringSet.SearchResult result = rejected.search();
        if (!result.isEmpty()) {
            proof.addGap(gap.withCandidates(
                    result.example().stream().<JsonNode>map(TextNode::valueOf).toList()));
        }
    }
}
