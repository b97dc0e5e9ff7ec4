package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.diff.valueset.ConstrainedStringSet;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.FormatValidators;
import dev.parley.internal.schema.NumberBound;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares the string keywords of the sender's and the receiver's schemas. */
final class StringSchemaDiff {
    private static final Map<String, Set<String>> WIDER_FORMATS = Map.of(
            "uri", Set.of("uri-reference", "iri", "iri-reference"),
            "uri-reference", Set.of("iri-reference"),
            "iri", Set.of("iri-reference"));

    private StringSchemaDiff() {}

    static void findGaps(SchemaProofStep proof, AllOfSchemas receiver) {
        List<String> formats = proof.sent().parts().texts("format");
        ConstrainedStringSet sent = ConstrainedStringSet.of(proof.sent().parts());
        for (String format : formats) {
            sent = withLengthOf(format, sent);
        }
        int minLength = receiver.lowerLimit("minLength");
        int maxLength = receiver.upperLimit("maxLength");
        if (minLength > 0) {
            String description = minLength == 1 ? "an empty string" : "a string shorter than " + minLength;
            rejectUnlessEmpty(proof, sent.withLength(0, minLength - 1), SchemaChangeCategory.MIN_LENGTH, description)
                    .ifPresent(gap -> gap.withConstraint("maxLength", minLength - 1L));
        }
        if (maxLength < Integer.MAX_VALUE) {
            ConstrainedStringSet longer = sent.withLength(maxLength + 1, Integer.MAX_VALUE);
            rejectUnlessEmpty(proof, longer, SchemaChangeCategory.MAX_LENGTH, "a string longer than " + maxLength)
                    .ifPresent(gap -> gap.withConstraint("minLength", maxLength + 1L));
        }
        for (String pattern : receiver.texts("pattern")) {
            JsonNode constraint = CounterexampleConstraints.not("pattern", TextNode.valueOf(pattern));
            String description = "a string that does not match " + pattern;
            rejectUnlessEmpty(proof, sent.notMatching(pattern), SchemaChangeCategory.PATTERN, description)
                    .ifPresent(gap -> gap.withConstraint(() -> constraint));
        }
        for (String format : receiver.texts("format")) {
            Predicate<JsonNode> isValid = FormatValidators.forName(format).orElse(null);
            boolean isImplied = formats.contains(format)
                    || formats.stream()
                            .anyMatch(own ->
                                    WIDER_FORMATS.getOrDefault(own, Set.of()).contains(format));
            if (isValid != null && NumberBound.ofFormat(format).isEmpty() && !isImplied) {
                Stream<JsonNode> samples =
                        Stream.of("text", "not (valid", "{a b", "urn:caf\u00e9").map(TextNode::valueOf);
                proof.reject(SchemaChangeCategory.FORMAT, "a string that is not in the format " + format)
                        .withCandidates(samples.filter(isValid.negate()).toList())
                        .withConstraint(() -> CounterexampleConstraints.not("format", TextNode.valueOf(format)));
            }
        }
    }

    private static ConstrainedStringSet withLengthOf(String format, ConstrainedStringSet strings) {
        return switch (format) {
            case "uuid" -> strings.withLength(36, 36);
            case "date" -> strings.withLength(10, 10);
            case "ipv4" -> strings.withLength(7, 15);
            case "date-time" -> strings.withLength(20, Integer.MAX_VALUE);
            case "email" -> strings.withLength(3, Integer.MAX_VALUE);
            default -> strings;
        };
    }

    private static Optional<CompatibilityGap> rejectUnlessEmpty(
            SchemaProofStep proof, ConstrainedStringSet rejected, SchemaChangeCategory category, String description) {
        ConstrainedStringSet.SearchResult result = rejected.search();
        List<JsonNode> examples =
                result.example().stream().<JsonNode>map(TextNode::valueOf).toList();
        return result.isEmpty()
                ? Optional.empty()
                : Optional.of(proof.reject(category, description).withCandidates(examples));
    }
}
