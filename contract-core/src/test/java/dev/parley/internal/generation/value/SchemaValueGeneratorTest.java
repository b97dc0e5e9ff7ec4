package dev.parley.internal.generation.value;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.generation.data.DatafakerTextGenerator;
import dev.parley.internal.generation.data.SampleWordLists;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SchemaValueGeneratorTest {
    private static final String PERSON =
            "{type: object, properties: {%s id: {type: integer}, email: {type: string}, city: {type: string}, createdAt: {type: string}, price: {type: number}, airline: {type: string}}}";
    private static final String PETS = """
            It: {oneOf: [@Cat, @Dog], discriminator: {propertyName: kind, mapping: {hound: '#/components/schemas/Dog'}}}
            Cat: {type: object, required: [kind], properties: {kind: {type: string}, lives: {type: integer}}}
            Dog: {type: object, required: [kind, bark], properties: {kind: {type: string}, bark: {type: string}}}
            """;

    @Test
    void dataIsRealistic() {
        JsonNode person = SampleSchemas.value(SampleSchemas.schema(PERSON.formatted("")));
        assertThat(person.get("email").asText()).matches("[a-z]+\\.[a-z]+@example\\.com");
        assertThat(person.get("city").asText()).isIn(SampleWordLists.CITIES);
        assertThat(OffsetDateTime.parse(person.get("createdAt").asText()).getYear())
                .isBetween(2023, 2024);
    }

    /** Recorded fixtures hold these values, so a change here shows in every user's diff. */
    @Test
    void dataIsTheSameInEveryRunLocaleAndTimeZone() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            assertThat(Json.compact(SampleSchemas.value(SampleSchemas.schema(PERSON.formatted("")))))
                    .isEqualTo("{\"id\":1752,\"email\":\"samuel.bauer@example.com\",\"city\":\"Berlin\","
                            + "\"createdAt\":\"2024-09-02T14:31:07Z\",\"price\":6.8,\"airline\":\"Mid Airlines\"}");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void everyNameThatDatafakerServesGetsRepeatableText() {
        assertThat(DatafakerTextGenerator.TERMS)
                .allSatisfy(term -> assertThat(DatafakerTextGenerator.generate(term, new SeededRandom(1)))
                        .isNotBlank()
                        .isEqualTo(DatafakerTextGenerator.generate(term, new SeededRandom(1))));
    }

    @Test
    void addingAPropertyLeavesTheOthersAsTheyWere() {
        ObjectNode wider = (ObjectNode) SampleSchemas.value(
                SampleSchemas.schema(PERSON.formatted("tags: {type: array, items: {type: string}},")));
        assertThat(wider.remove("tags")).isNotEmpty();
        assertThat(wider).isEqualTo(SampleSchemas.value(SampleSchemas.schema(PERSON.formatted(""))));
    }

    @Test
    void aSeedVariesTheData() {
        Schema schema = SampleSchemas.schema(PERSON.formatted(""));
        assertThat(IntStream.range(0, 10)
                        .mapToObj(seed -> SchemaValueGenerator.of(GenerationMode.DEFAULT.withSeed(seed))
                                .generate(schema, "")))
                .doesNotHaveDuplicates();
    }

    @Test
    void minimalDataLeavesOutTheOptionalAndNullsTheNullable() {
        Schema schema = SampleSchemas.component("3.0.3", """
                It:
                  required: [a, b, c, d]
                  example: {a: x, b: [], c: 1, d: 1, e: 1}
                  properties: {a: {type: string, nullable: true}, b: {type: array}, c: {nullable: true, allOf: [@One]}, d: @One, e: @One}
                One: {type: integer, enum: [1]}
                """);
        assertThat(SchemaValueGenerator.of(GenerationMode.DEFAULT.minimal()).generate(schema, ""))
                .isEqualTo(SampleSchemas.json("{a: null, b: [], c: null, d: 1}"));
    }

    @Test
    void examplesAndDefaultsAreUsedOnlyWhereTheyAreValid() {
        JsonNode value = SampleSchemas.value(SampleSchemas.schema(
                "{properties: {a: {example: x}, b: {type: integer, default: 7777}, c: {type: integer, example: x}}}"));
        assertThat(value.get("a").asText()).isEqualTo("x");
        assertThat(value.get("b").asInt()).isEqualTo(7777);
        assertThat(value.get("c").isInt()).isTrue();
    }

    @Test
    void whatIsHiddenBrokenOrImpossibleIsLeftOut() {
        Schema schema = SampleSchemas.schema(
                "{required: [a], properties: {a: {writeOnly: true}, b: {readOnly: true}, c: false, d: @Gone}}");
        assertThat(SampleSchemas.value(schema).fieldNames()).toIterable().containsExactly("b");
    }

    @Test
    void recursionShowsOnceAndEnds() {
        JsonNode tree = SampleSchemas.value(SampleSchemas.schema(
                "{type: object, required: [kids], properties: {kids: {type: array, items: @It}}}"));
        assertThat(tree).isEqualTo(SampleSchemas.json("{kids: [{kids: []}, {kids: []}]}"));
        Schema sum = SampleSchemas.schema(
                "{oneOf: [{type: object, required: [l, r], properties: {l: @It, r: @It}}, {type: integer}]}");
        assertThat(SampleSchemas.values(sum)).allMatch(sum::allows);
    }

    @Test
    void sizeStaysBoundedWhereEverySchemaRefersToEveryOther() {
        String properties =
                IntStream.range(0, 30).mapToObj(i -> "p" + i + ": @S" + i).collect(Collectors.joining(", "));
        String all = IntStream.range(0, 30)
                .mapToObj(i -> "S" + i + ": {properties: {" + properties + "}}\n")
                .collect(Collectors.joining());
        assertThat(Json.compact(SampleSchemas.value(SampleSchemas.component("3.0.3", all + "It: @S0"))))
                .hasSizeBetween(200, 50_000);
    }

    @Test
    void aDiscriminatorNamesItsBranch() {
        List<JsonNode> pets = SampleSchemas.values(SampleSchemas.component("3.0.3", PETS));
        assertThat(pets)
                .allSatisfy(pet -> assertThat(pet.get("kind").asText()).isEqualTo(pet.has("bark") ? "hound" : "Cat"));
    }

    @Test
    void anInheritedDiscriminatorNamesTheSubtype() {
        assertThat(SampleSchemas.value(SampleSchemas.component("3.0.3", """
                It: {type: array, items: @Dog}
                Pet: {properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
                Dog: {allOf: [@Pet]}
                """)).findValuesAsText("kind"))
                .containsExactly("Dog", "Dog");
    }

    @Test
    void completionPicksTheBranchThatMatchesEachItem() {
        Schema pets = SampleSchemas.component("3.0.3", PETS.replace("It:", "Pet:") + "It: {type: array, items: @Pet}");
        JsonNode completed = SchemaValueGenerator.of(GenerationMode.DEFAULT)
                .complete(pets, SampleSchemas.json("[{bark: loud}, {lives: 9}, {kind: hound}]"));
        assertThat(completed.findValuesAsText("kind")).containsExactly("hound", "Cat", "hound");
        assertThat(completed.findValuesAsText("bark")).hasSize(2).startsWith("loud");
    }

    @Test
    void completionKeepsAWrongValueSoThatOnlyItIsReported() {
        Schema schema = SampleSchemas.schema("{required: [a, b], properties: {a: {type: integer}, b: {type: string}}}");
        assertThat(schema.validate(
                        SchemaValueGenerator.of(GenerationMode.DEFAULT).complete(schema, SampleSchemas.json("{a: x}"))))
                .extracting(SchemaMismatch::path)
                .containsExactly(JsonPath.ROOT.child("a"));
    }

    @Test
    void aValueCanMeetSomeSchemasAndBreakOthers() {
        Schema old = SampleSchemas.schema("{type: object, properties: {name: {type: string, maxLength: 80}}}");
        Schema narrowed = SampleSchemas.schema("{type: object, properties: {name: {type: string, maxLength: 60}}}");
        assertThat(SchemaValueGenerator.of(GenerationMode.DEFAULT)
                        .generate(List.of(old), List.of(narrowed), "")
                        .get("name")
                        .asText())
                .hasSizeBetween(61, 80);
    }
}
