package dev.parley.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    record Visit(String name, LocalDate day, OffsetDateTime at, Optional<Integer> guests) {}

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
        [NO, on, 2024-01-01, 1_000, 12:30, .inf] | ["NO","on","2024-01-01","1_000","12:30",".inf"]
        [010, 0o10, 0x10, +1, 1.10, .5, ~, True, '1', !!str 2] | [10,8,16,1,1.10,0.5,null,true,"1","2"]
        [{200: a, 1.0: b, null: c}] | [{"200":"a","1.0":"b","null":"c"}]
        [&a {x: 1, y: 1}, &b {x: 2, z: 2}, {y: 3, <<: [*a, *b]}] | [{"x":1,"y":1},{"x":2,"z":2},{"y":3,"x":1,"z":2}]
        {flow: mapping} | {"flow":"mapping"}
        """)
    void yamlIsReadByTheCoreSchemaOf12(String yaml, String json) {
        assertThat(Json.compact(Json.parseFile(yaml.getBytes(UTF_8), "a.yaml"))).isEqualTo(json);
    }

    @Test
    void manyAliasesAreFineButABombIsRefused() {
        assertThat(Json.parseFile(("[&a {x: 1}" + ", *a".repeat(10_000) + "]").getBytes(UTF_8), "a.yaml"))
                .hasSize(10_001);
        StringBuilder bomb = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 30; i++) {
            bomb.append("a%d: &a%d [*a%d, *a%d, *a%d]\n".formatted(i, i, i - 1, i - 1, i - 1));
        }
        assertThatThrownBy(() -> Json.parseFile(bomb.toString().getBytes(UTF_8), "a.yaml"))
                .hasMessageMatching("a.yaml:\\d+: YAML aliases expand.*");
    }

    @Test
    void deepYamlIsRefusedAlsoWhenAliasesBuildIt() {
        String deep = "[".repeat(200) + "%s" + "]".repeat(200);
        for (String yaml :
                List.of("[".repeat(100_000), "a: &a " + deep.formatted("x") + "\nb: " + deep.formatted("*a"))) {
            assertThatThrownBy(() -> Json.parseFile(yaml.getBytes(UTF_8), "a.yaml"))
                    .hasMessageContaining("nested deeper");
        }
    }

    @Test
    void aRepeatedKeyIsNotedButAnOverriddenMergeIsNot() {
        JsonNode tree = Json.parseFile("<<: {a: 1}\na: 2\nb: 1\nb: 2".getBytes(UTF_8), "a.yaml");
        assertThat(Json.compact(tree)).isEqualTo("{\"a\":2,\"b\":2}");
        assertThat(JsonLineNumbers.duplicateKeys(tree)).isEqualTo(Map.of("b", 4));
    }

    @Test
    void writingGivesBackWhatWasRead() {
        String text = "{\"a\":[1.50,12345678901234567890,\"\\\"\\n\\u001b😀\\ud800\",null,{},[]]}";
        assertThat(Json.compact(Json.parse(text))).isEqualTo(text);
        assertThat(Json.pretty(Json.parse("{\"a\":[1],\"b\":{}}")))
                .isEqualTo("{\n  \"a\": [\n    1\n  ],\n  \"b\": {}\n}");
    }

    @Test
    void javaValuesBecomeJsonInAFixedOrder() {
        Visit visit =
                new Visit("A", LocalDate.of(2030, 1, 2), OffsetDateTime.parse("2030-01-02T10:00Z"), Optional.of(2));
        assertThat(Json.compact(JavaJsonConverter.toJson(Map.of("z", visit, "a", Set.of(2, 1)))))
                .isEqualTo(
                        "{\"a\":[1,2],\"z\":{\"name\":\"A\",\"day\":\"2030-01-02\",\"at\":\"2030-01-02T10:00:00Z\",\"guests\":2}}");
    }
}
