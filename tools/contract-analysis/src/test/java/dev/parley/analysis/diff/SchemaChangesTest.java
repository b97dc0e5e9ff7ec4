package dev.parley.analysis.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.spec.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class SchemaChangesTest {
    private static final JsonNode COMPONENTS = DiffTestSpecs.yaml("""

              Keep: &keep {type: object, required: [kind], properties: {kind: {type: string}, floors: {type: integer}}}
              Donjon: *keep
              LowKeep: {type: object, required: [kind], properties: {kind: {type: string}, floors: {type: integer, maximum: 3}}}
              Moat: {type: object, required: [kind], properties: {kind: {type: string}, depth: {type: number}}}
              Hall: {type: object, properties: {next: {$ref: '#/components/schemas/Hall'}, doors: {type: integer}}}
              Hall1: {type: object, properties: {next: {$ref: '#/components/schemas/Hall2'}, doors: {type: integer}}}
              Hall2: {type: object, properties: {next: {$ref: '#/components/schemas/Hall1'}, doors: {type: integer, minimum: 1}}}
              OpenHall: {type: object, properties: {next: {$ref: '#/components/schemas/OpenHall'}, doors: {type: integer}}, allOf: [{additionalProperties: true}]}
              Loop: {anyOf: [{$ref: '#/components/schemas/Loop'}]}
              Part: {type: object, required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind, mapping: {w: Wall}}}
              Wall: {allOf: [{$ref: '#/components/schemas/Part'}, {properties: {height: {type: integer}}}]}
              Piece: {type: object, required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind, mapping: {w: LowWall}}}
              LowWall: {allOf: [{$ref: '#/components/schemas/Piece'}, {properties: {height: {type: integer, maximum: 2}}}]}
            """);

    @ParameterizedTest
    @CsvFileSource(resources = "/diff/narrowed.txt", delimiterString = " | ", quoteCharacter = '`')
    void narrowingBreaksRequestsAndWideningBreaksResponsesWithAWitness(String aspect, String wide, String narrow) {
        Diff narrowed = Diff.between(spec(wide), spec(narrow));
        Diff widened = Diff.between(spec(narrow), spec(wide));

        assertThat(DiffTestSpecs.unsafeChanges(narrowed, "give")).isEmpty();
        assertThat(DiffTestSpecs.unsafeChanges(widened, "take")).isEmpty();
        assertThat(DiffTestSpecs.unsafeChanges(narrowed, "take"))
                .extracting(Change::code)
                .contains("request-" + aspect);
        for (List<Change> unsafeChanges :
                List.of(DiffTestSpecs.unsafeChanges(narrowed, "take"), DiffTestSpecs.unsafeChanges(widened, "give"))) {
            assertThat(unsafeChanges).isNotEmpty().allSatisfy(change -> {
                assertThat(change.level()).as("%s", change).isEqualTo(Change.Level.BREAKING);
                JsonNode witness = Json.parse(change.witness().orElseThrow());
                assertThat(DiffTestSpecs.body(spec(wide)).allows(witness)).isTrue();
                assertThat(DiffTestSpecs.body(spec(narrow)).allows(witness)).isFalse();
                assertThat(change.advice()).isNotEmpty();
            });
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/diff/same.txt", delimiterString = " | ", quoteCharacter = '`')
    void anEquivalentSchemaIsNoChange(String one, String other) {
        assertThat(Diff.between(spec(one), spec(other)).changes()).isEmpty();
        assertThat(Diff.between(spec(other), spec(one)).changes()).isEmpty();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/diff/judged.txt", delimiterString = " | ", quoteCharacter = '`')
    void everydayAndDoubtfulChangesAreJudgedAsDocumented(String old, String updated, String expected) {
        assertThat(DiffTestSpecs.summary(Diff.between(spec(old), spec(updated))))
                .isEqualTo(expected);
    }

    @Test
    void aChangeNamesItsLocationAndShowsAWholeBody() {
        String template =
                "{type: object, required: [id], properties: {id: {const: 7}, rooms: {type: array, items: {type: object, properties: {door code: {type: integer%s}}}}}}";

        Change change = Diff.between(spec(template.formatted("")), spec(template.formatted(", maximum: 99")))
                .changes()
                .get(0);

        assertThat(change.where()).isEqualTo("request body $.rooms[*]['door code']");
        assertThat(change.message()).isEqualTo("It no longer accepts a number above 99.");
        assertThat(change.witness()).contains("{\"id\":7,\"rooms\":[{\"door code\":100}]}");
    }

    /** {@code @Keep} is short for a reference. */
    private static Spec spec(String schema) {
        return DiffTestSpecs.withBody(
                DiffTestSpecs.yaml(schema.replaceAll("@(\\w+)", "{\\$ref: '#/components/schemas/$1'}")), COMPONENTS);
    }
}
