package dev.parley.analysis.internal.diff.schema;

import static dev.parley.internal.schema.AllOfSchemas.union;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds values that the sender's schema allows and the receiver's schema rejects. */
final class CounterexampleFinder {
    static final int MAX_MEMBERS = 1_001;
    private static final int MAX_CHARACTERS = 100_001;
    private static final GenerationMode MINIMAL =
            GenerationMode.DEFAULT.minimal().withoutExamples();
    private static final List<GenerationMode> MODES = List.of(MINIMAL, GenerationMode.DEFAULT.withSeed(1));

    private record ParentKey(SchemaProofStep.Subgoal subgoal, JsonNode member) {}

    private final SpecNode sourceNode;
    private final Map<CompatibilityGap, Optional<JsonNode>> byGap = new HashMap<>();
    private final Map<ParentKey, Optional<JsonNode>> byParent = new HashMap<>();

    CounterexampleFinder(SpecNode sourceNode) {
        this.sourceNode = sourceNode;
    }

    /** Generates a value that all the schemas allow, or throws {@link UnsatisfiableSchemaException}. */
    JsonNode anyValue(List<Schema> schemas) {
        return SchemaValueGenerator.of(MINIMAL).generate(union(schemas, List.of(schema(Json.object()))), List.of(), "");
    }

    /** Finds a value that the sender allows and the receiver rejects at the gap's own location. */
    Optional<JsonNode> findForGap(SchemaProofStep proof, CompatibilityGap gap) {
        Supplier<Optional<JsonNode>> search = () -> gap.candidateValues.stream()
                .filter(value -> isCounterexample(proof, value))
                .findFirst()
                .or(() -> generate(proof, gap.constraint.get(), gap.allowingSchemas));
        return cached(byGap, gap, search);
    }

    /** Finds a counterexample for the enclosing object or array, with this member at the subgoal's step. */
    Optional<JsonNode> wrapInParent(SchemaProofStep proof, SchemaProofStep.Subgoal subgoal, JsonNode member) {
        ParentKey key = new ParentKey(subgoal, member);
        return cached(byParent, key, () -> generate(proof, subgoal.inParent().apply(member), List.of()));
    }

    static boolean isCounterexample(SchemaProofStep proof, JsonNode value) {
        return proof.sent().contains(value) && !AllOfSchemas.allAllow(proof.claim.receiver(), value);
    }

    private Optional<JsonNode> generate(SchemaProofStep proof, JsonNode constraint, List<Schema> allowing) {
        long members = constraint.path("minItems").asLong()
                + constraint.path("minProperties").asLong();
        if (constraint.path("minLength").asLong() > MAX_CHARACTERS || members > MAX_MEMBERS) {
            return Optional.empty();
        }
        SenderValueSet sent = proof.sent();
        Schema guide = schema(CounterexampleConstraints.withFacts(sent, constraint));
        List<Schema> all = union(union(sent.allowingSchemas(), allowing), List.of(guide));
        List<List<Schema>> exclusionSets = new ArrayList<>(List.of(sent.excluded()));
        proof.claim.receiver().forEach(receiver -> exclusionSets.add(union(sent.excluded(), List.of(receiver))));
        for (List<Schema> exclusions : exclusionSets) {
            for (GenerationMode mode : MODES) {
                Optional<JsonNode> found =
                        attempt(() -> Optional.of(SchemaValueGenerator.of(mode).generate(all, exclusions, "")));
                // A search that finds nothing is expensive, and adding more constraints would not help it.
                if (found.map(value -> isCounterexample(proof, value)).orElse(exclusions.equals(sent.excluded()))) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private Schema schema(JsonNode json) {
        return new SchemaCache().at(sourceNode.withValue(json), MessageDirection.REQUEST);
    }

    /** Does not use {@code computeIfAbsent}, because one search may start another. */
    private static <K> Optional<JsonNode> cached(
            Map<K, Optional<JsonNode>> cache, K key, Supplier<Optional<JsonNode>> search) {
        if (!cache.containsKey(key)) {
            cache.put(key, attempt(search));
        }
        return cache.getOrDefault(key, Optional.empty());
    }

    /** Ignores errors: without a counterexample the change is reported as risky, whatever the cause. */
    static Optional<JsonNode> attempt(Supplier<Optional<JsonNode>> search) {
        try {
            return search.get();
        } catch (UnsatisfiableSchemaException | InvalidSpecException | InputLimitException e) {
            return Optional.empty();
        }
    }
}
