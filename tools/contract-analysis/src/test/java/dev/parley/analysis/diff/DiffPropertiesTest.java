package dev.parley.analysis.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A longer run: {@code -Ddiff.rounds=20000}. */
class DiffPropertiesTest {
    private static final int ROUNDS = Integer.getInteger("diff.rounds", 200);

    @Test
    void aSchemaAgainstItselfOrAHarmlessRewriteHasNoBreak() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            RandomSchemaEdits random = new RandomSchemaEdits(seed);
            ObjectNode schema = random.schema(2);
            ObjectNode components = Json.object();
            ObjectNode rewritten = random.rewritten(schema, components);

            assertThat(Diff.between(spec(schema, Json.object()), spec(schema, Json.object()))
                            .changes())
                    .isEmpty();
            assertThat(Diff.between(spec(schema, Json.object()), spec(rewritten, components))
                            .changes())
                    .as("seed %d: %s to %s with %s", seed, schema, rewritten, components)
                    .allMatch(change -> change.level() == Change.Level.SAFE);
        }
    }

    @Test
    void everyWitnessIsValidAndAChangeThatRejectsARandomValueIsNotSafe() {
        int distinguished = 0;
        int witnesses = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            RandomSchemaEdits random = new RandomSchemaEdits(seed);
            ObjectNode before = random.schema(2);
            ObjectNode after = seed % 10 == 0 ? random.schema(2) : random.edited(before);
            Spec old = spec(before, Json.object());
            Spec updated = spec(after, Json.object());
            Diff diff = Diff.between(old, updated);
            List<JsonNode> values =
                    Stream.generate(() -> random.value(3)).limit(150).toList();
            for (String operation : List.of("take", "give")) {
                Schema sender = DiffTestSpecs.body(operation.equals("take") ? old : updated);
                Schema receiver = DiffTestSpecs.body(operation.equals("take") ? updated : old);
                Predicate<JsonNode> breaks = value -> sender.allows(value) && !receiver.allows(value);
                String description = "seed " + seed + ", " + operation + ": " + before + " to " + after;
                Optional<JsonNode> counterexample =
                        values.stream().filter(breaks).findFirst();
                List<Change> unsafeChanges = DiffTestSpecs.unsafeChanges(diff, operation);
                if (counterexample.isPresent()) {
                    distinguished++;
                    assertThat(unsafeChanges)
                            .as("%s, distinguished by %s", description, counterexample.get())
                            .isNotEmpty();
                }
                for (Change change : unsafeChanges) {
                    assertThat(change.witness().isPresent()).isEqualTo(change.level() == Change.Level.BREAKING);
                    witnesses += change.witness().isPresent() ? 1 : 0;
                    change.witness()
                            .map(Json::parse)
                            .ifPresent(witness -> assertThat(breaks.test(witness))
                                    .as("%s, witness %s", description, witness)
                                    .isTrue());
                }
            }
        }
        assertThat(distinguished).isGreaterThan(ROUNDS / 4);
        assertThat(witnesses).isGreaterThan(ROUNDS / 4);
    }

    private static Spec spec(JsonNode schema, ObjectNode components) {
        return DiffTestSpecs.withBody(
                DiffTestSpecs.yaml("{$ref: '#/components/schemas/It'}"), components.set("It", schema));
    }
}
