package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Schemas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds values that the sender's schema allows and the receiver's schema rejects. */
final class Samples {
    static final int MOST_MEMBERS = 1_001;
    private static final int MOST_CHARACTERS = 100_001;
    private static final Mode LEAN = Mode.DEFAULT.minimal().withoutExamples();
    private static final List<Mode> MODES = List.of(LEAN, Mode.DEFAULT.withSeed(1));

    private record Holding(Proof.Need need, JsonNode member) {}

    private final Node place;
    private final Map<Gap, Optional<JsonNode>> shown = new HashMap<>();
    private final Map<Holding, Optional<JsonNode>> held = new HashMap<>();

    Samples(Node place) {
        this.place = place;
    }

    /** Generates a value that all of the schemas allow. Throws {@link Unsatisfiable} if it finds none. */
    JsonNode any(List<Schema> schemas) {
        return Values.of(LEAN).generate(Parts.plus(schemas, List.of(schema(Json.object()))), List.of(), "");
    }

    /** Finds a value that the sender allows and the receiver rejects at the gap's own location. */
    Optional<JsonNode> showing(Proof proof, Gap gap) {
        return remembered(
                shown,
                gap,
                () -> gap.values().stream()
                        .filter(value -> refutes(proof, value))
                        .findFirst()
                        .or(() -> generate(proof, gap.probe(), gap.admitting())));
    }

    /**
     * Finds an object or array that the sender allows and the receiver rejects, and that has this member at the
     * subgoal's step.
     */
    Optional<JsonNode> around(Proof proof, Proof.Need need, JsonNode member) {
        return remembered(
                held,
                new Holding(need, member),
                () -> generate(proof, need.holder().apply(member), List.of()));
    }

    static boolean refutes(Proof proof, JsonNode value) {
        return proof.sent().admits(value) && !Parts.admit(proof.claim().taken(), value);
    }

    private Optional<JsonNode> generate(Proof proof, JsonNode probe, List<Schema> admitting) {
        if (probe.path("minLength").asLong() > MOST_CHARACTERS
                || probe.path("minItems").asLong() + probe.path("minProperties").asLong() > MOST_MEMBERS) {
            return Optional.empty();
        }
        Sent sent = proof.sent();
        List<Schema> all = Parts.plus(Parts.plus(sent.admitting(), admitting), List.of(schema(steering(sent, probe))));
        List<List<Schema>> refusing = new ArrayList<>(List.of(sent.excluded()));
        proof.claim().taken().forEach(taken -> refusing.add(Parts.plus(sent.excluded(), List.of(taken))));
        for (List<Schema> none : refusing) {
            for (Mode mode : MODES) {
                Optional<JsonNode> found =
                        attempt(() -> Optional.of(Values.of(mode).generate(all, none, "")));
                // A search that finds nothing is expensive, and adding more constraints would not help it.
                if (found.map(value -> refutes(proof, value)).orElse(none.equals(sent.excluded()))) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static JsonNode steering(Sent sent, JsonNode probe) {
        List<JsonNode> probes = new ArrayList<>(List.of(probe));
        if (sent.kinds().size() == 1) {
            probes.add(Probes.type(sent.kind()));
        }
        for (Sent.Fact fact : sent.facts()) {
            if (fact instanceof Sent.Presence presence) {
                probes.add(presence.isPresent() ? Probes.having(presence.name()) : Probes.lacking(presence.name()));
            } else if (fact instanceof Sent.Tag tag) {
                new SentObject(sent)
                        .values(tag.name()).stream()
                                .flatMap(List::stream)
                                .findFirst()
                                .ifPresent(value -> probes.add(Probes.holding(tag.name(), value)));
            } else if (fact instanceof Sent.OtherTag other) {
                ArrayNode tags = Json.array();
                other.texts().forEach(tags::add);
                probes.add(Json.object().set("properties", Json.object().set(other.name(), Probes.not("enum", tags))));
            }
        }
        return Probes.all(probes);
    }

    private Schema schema(JsonNode madeUp) {
        return new Schemas().at(place.standIn(madeUp), Direction.REQUEST);
    }

    /** Does not use {@code computeIfAbsent}, because one search may start another. */
    private static <K> Optional<JsonNode> remembered(
            Map<K, Optional<JsonNode>> known, K key, Supplier<Optional<JsonNode>> search) {
        if (!known.containsKey(key)) {
            known.put(key, attempt(search));
        }
        return known.getOrDefault(key, Optional.empty());
    }

    /** Ignores errors: without a counterexample the change is reported as risky, whatever the cause. */
    static Optional<JsonNode> attempt(Supplier<Optional<JsonNode>> search) {
        try {
            return search.get();
        } catch (Unsatisfiable | SpecFlaw | LimitExceeded e) {
            return Optional.empty();
        }
    }
}
