package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.Formats;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the string keywords of the sender's and the receiver's schemas. */
final class StringGaps {
    private static final Map<String, Set<String>> ALSO_FITS = Map.of(
            "uri", Set.of("uri-reference", "iri", "iri-reference"),
            "uri-reference", Set.of("iri-reference"),
            "iri", Set.of("iri-reference"));

    /** The minimum and maximum length that each format implies. */
    private static final Map<String, List<Integer>> LENGTHS = Map.of(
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

    private StringGaps() {}

    static void find(Proof proof, Parts taken) {
        List<String> formats = proof.sent().parts().texts("format");
        Strings sent = Strings.of(proof.sent().parts());
        for (String format : formats) {
            List<Integer> lengths = LENGTHS.getOrDefault(format, List.of(0, Integer.MAX_VALUE));
            sent = sent.sized(lengths.get(0), lengths.get(1));
        }
        int least = taken.atLeast("minLength");
        int most = taken.atMost("maxLength");
        if (least > 0) {
            String what = least == 1 ? "an empty string" : "a string shorter than " + least;
            addUnlessEmpty(
                    proof,
                    sent.sized(0, least - 1),
                    Gap.refused(Aspect.MIN_LENGTH, what).within("maxLength", least - 1L));
        }
        if (most < Integer.MAX_VALUE) {
            addUnlessEmpty(
                    proof,
                    sent.sized(most + 1, Integer.MAX_VALUE),
                    Gap.refused(Aspect.MAX_LENGTH, "a string longer than " + most)
                            .within("minLength", most + 1L));
        }
        for (String pattern : taken.texts("pattern")) {
            addUnlessEmpty(
                    proof,
                    sent.missing(pattern),
                    Gap.refused(Aspect.PATTERN, "a string that does not match " + pattern)
                            .within(() -> Probes.not("pattern", TextNode.valueOf(pattern))));
        }
        for (String format : taken.texts("format")) {
            if (Formats.named(format).isPresent()
                    && Range.ofFormat(format, 1).isEmpty()
                    && formats.stream()
                            .noneMatch(own -> own.equals(format)
                                    || ALSO_FITS.getOrDefault(own, Set.of()).contains(format))) {
                proof.add(Gap.refused(Aspect.FORMAT, "a string that is not in the format " + format)
                        .shownBy(Stream.of("text", "not (valid", "{a b", "urn:caf\u00e9")
                                .<JsonNode>map(TextNode::valueOf)
                                .filter(Formats.named(format).orElseThrow().negate())
                                .toList())
                        .within(() -> Probes.not("format", TextNode.valueOf(format))));
            }
        }
    }

    private static void addUnlessEmpty(Proof proof, Strings refused, Gap gap) {
        Strings.Outcome outcome = refused.search();
        if (!outcome.isEmpty()) {
            proof.add(gap.shownBy(
                    outcome.example().stream().<JsonNode>map(TextNode::valueOf).toList()));
        }
    }
}
