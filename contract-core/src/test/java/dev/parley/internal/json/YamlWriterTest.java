package dev.parley.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class YamlWriterTest {
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\t",
            "\r",
            "a",
            "no",
            "On",
            "y",
            "~",
            "null",
            "0",
            "7",
            "017",
            "0x1F",
            "0o7",
            "0b1",
            "1_0",
            ":",
            "30",
            ".",
            "e",
            "E3",
            "-",
            "+",
            "#",
            "'",
            "\"",
            "\\",
            "<<",
            "=",
            "2024-01-02",
            ".inf",
            "---",
            "...",
            "? ",
            "[",
            "{",
            ",",
            "&",
            "*",
            "!",
            "|",
            ">",
            "%",
            "@",
            "\u0085",
            "\u00a0",
            "\u2028",
            "\u2029",
            "\ufeff",
            "\u001b",
            "é",
            "😀");

    @Test
    void writesTidyBlocks() {
        assertThat(YamlWriter.write(Json.parse("""
                {"openapi": "3.1.0", "tags": [{"name": "no", "text": "One.\\nTwo.\\n"}], "200": {}, "list": [], "max": 1.50}"""))).isEqualTo("""
                openapi: 3.1.0
                tags:
                  - name: 'no'
                    text: |
                      One.
                      Two.
                '200': {}
                list: []
                max: 1.50
                """);
    }

    @Test
    void anyTextReadsBackTheSameUnderYaml12AndYaml11() {
        Random random = new Random(8);
        Yaml older = new Yaml();
        for (int i = 0; i < 4000; i++) {
            String text = random.ints(1 + i % 4, 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            ObjectNode tree = Json.object();
            tree.putArray(text).add(text).addObject().put("key", text);
            String yaml = YamlWriter.write(tree);

            assertThat(YamlReader.read(yaml)).as(yaml).isEqualTo(tree);
            assertThat(older.<Object>load(yaml)).as(yaml).isEqualTo(Map.of(text, List.of(text, Map.of("key", text))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-12", "0.10", "1e3", "1e40", "-1.5e-40", "123456789012345678901234567890"})
    void numbersStayNumbers(String number) {
        String yaml = YamlWriter.write(Json.array().add(Json.number(number)));

        assertThat(YamlReader.read(yaml).get(0).decimalValue()).isEqualByComparingTo(number);
        assertThat(new Yaml().<List<Number>>load(yaml).get(0).doubleValue()).isEqualTo(Double.parseDouble(number));
    }

    @Test
    void aKeyTooLongForTheUsualFormReadsBack() {
        ObjectNode tree = Json.object().put("/path".repeat(300), "a");

        assertThat(Json.parseFile(YamlWriter.write(tree).getBytes(UTF_8), "a.yaml"))
                .isEqualTo(tree);
    }
}
