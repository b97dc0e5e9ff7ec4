package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compares two schemas when the values of one side can be enumerated. */
final class ListedGaps {
    private static final int MOST_SHOWN = 5;

    private ListedGaps() {}

    /** The sender has only these values, so each one is validated against the receiver. */
    static void findAmong(Proof proof, List<JsonNode> values) {
        Map<Aspect, List<JsonNode>> refused = new EnumMap<>(Aspect.class);
        for (JsonNode value : values) {
            proof.claim().taken().stream()
                    .flatMap(schema -> schema.check(value).stream())
                    .findFirst()
                    .ifPresent(mismatch -> refused.computeIfAbsent(
                                    Aspect.of(mismatch.keyword()), aspect -> new ArrayList<>())
                            .add(value));
        }
        refused.forEach(
                (aspect, some) -> proof.add(Gap.refused(aspect, listed(some)).shownBy(some)));
    }

    /**
     * The receiver enumerates its values and the sender does not. The sender's pattern may still allow only those
     * values.
     */
    static void findOutside(Proof proof, Parts taken) {
        List<JsonNode> allowed = taken.listed().orElseThrow().stream()
                .filter(value -> Parts.admit(proof.claim().taken(), value))
                .toList();
        Gap gap = Gap.refused(Aspect.ENUM, allowed.isEmpty() ? "any value" : "a value other than " + listed(allowed))
                .within(() -> Probes.not("enum", Json.array().addAll(allowed)));
        String pattern = allowed.stream()
                .filter(JsonNode::isTextual)
                .map(value -> value.asText().replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"))
                .collect(Collectors.joining("|", "^(?:", ")$"));
        Parts own = proof.sent().parts();
        boolean isSpelledOut = proof.sent().kind() == Kind.STRING
                && own.has("pattern")
                && allowed.stream().anyMatch(JsonNode::isTextual)
                && Strings.of(own).missing(pattern).search().isEmpty();
        if (!isSpelledOut) {
            proof.add(gap);
        }
    }

    private static String listed(List<JsonNode> values) {
        String first = values.stream().limit(MOST_SHOWN).map(Json::brief).collect(Collectors.joining(", "));
        return values.size() > MOST_SHOWN ? first + " and " + (values.size() - MOST_SHOWN) + " more" : first;
    }
}
