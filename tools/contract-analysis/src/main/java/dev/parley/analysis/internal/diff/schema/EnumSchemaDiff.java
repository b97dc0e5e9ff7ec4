package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.ConstrainedStringSet;
import dev.parley.analysis.internal.diff.valueset.JsonValueKind;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compares two schemas when the values of one side can be enumerated. */
final class EnumSchemaDiff {
    private static final int MAX_VALUES_SHOWN = 5;

    private EnumSchemaDiff() {}

    /** The sender has only these values, so each one is validated against the receiver. */
    static void checkSenderValues(SchemaProofStep proof, List<JsonNode> values) {
        Map<SchemaChangeCategory, List<JsonNode>> rejected = new EnumMap<>(SchemaChangeCategory.class);
        for (JsonNode value : values) {
            proof.claim.receiver().stream()
                    .flatMap(schema -> schema.validate(value).stream())
                    .findFirst()
                    .map(mismatch -> SchemaChangeCategory.ofKeyword(mismatch.keyword()))
                    .ifPresent(category -> rejected.computeIfAbsent(category, none -> new ArrayList<>())
                            .add(value));
        }
        rejected.forEach(
                (category, some) -> proof.reject(category, formatValues(some)).withCandidates(some));
    }

    /** Only the receiver enumerates its values. The sender's pattern may still allow only those values. */
    static void checkReceiverValues(SchemaProofStep proof, AllOfSchemas receiver) {
        List<JsonNode> allowed = receiver.enumValues().orElseThrow().stream()
                .filter(value -> AllOfSchemas.allAllow(proof.claim.receiver(), value))
                .toList();

        String pattern = allowed.stream()
                .filter(JsonNode::isTextual)
                .map(value -> value.asText().replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"))
                .collect(Collectors.joining("|", "^(?:", ")$"));
        AllOfSchemas sender = proof.sent().parts();
        boolean isCoveredByPattern = proof.sent().kind() == JsonValueKind.STRING
                && sender.has("pattern")
                && allowed.stream().anyMatch(JsonNode::isTextual)
                && ConstrainedStringSet.of(sender).notMatching(pattern).isEmpty();
        if (!isCoveredByPattern) {
            String description = allowed.isEmpty() ? "any value" : "a value other than " + formatValues(allowed);
            proof.reject(SchemaChangeCategory.ENUM, description)
                    .withConstraint(() ->
                            CounterexampleConstraints.not("enum", Json.array().addAll(allowed)));
        }
    }

    private static String formatValues(List<JsonNode> values) {
        return Text.listFirst(
                MAX_VALUES_SHOWN, values.stream().map(Json::abbreviate).toList());
    }
}
