package dev.parley.cli.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateExchangeCommandTest {
    private StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private String spec;

    @BeforeEach
    void writeSpec() throws IOException {
        spec = Files.writeString(folder.resolve("bells.yaml"), """
                openapi: 3.1.0
                paths:
                  /bells/{id}:
                    put:
                      operationId: cast
                      parameters: [{name: id, in: path, schema: {type: integer}}]
                      requestBody:
                        content:
                          application/json: {schema: {$ref: '#/components/schemas/Bell'}}
                          application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Bell'}}
                          multipart/form-data: {schema: {$ref: '#/components/schemas/Bell'}}
                      responses:
                        200:
                          content:
                            application/json: {schema: {$ref: '#/components/schemas/Bell'}}
                            application/xml: {schema: {$ref: '#/components/schemas/Bell'}}
                        404: {content: {application/json: {examples: {lost: {value: [1]}, sunk: {value: [2]}}}}}
                        409: {content: {application/json: {schema: {type: integer, minimum: 2, maximum: 1}}}}
                components:
                  schemas:
                    Bell:
                      required: [name]
                      properties: {id: {type: integer, readOnly: true}, name: {type: string}, city: {type: string}}
                """).toString();
    }

    @Test
    void theOperationsAreListed() {
        assertThat(generate("--list")).isEqualToIgnoringNewLines("cast  PUT /bells/{id}");
        assertThat(Json.parse(generate("--list", "--json")).at("/0/path").asText())
                .isEqualTo("/bells/{id}");
    }

    @Test
    void theResponseEchoesTheRequest() {
        JsonNode both = Json.parse(generate("PUT /bells/{id}", "--json"));
        assertThat(both.at("/operation").asText()).isEqualTo("cast");
        assertThat(both.at("/request/target").asText())
                .isEqualTo("/bells/" + both.at("/response/body/id").asInt());
        assertThat(both.at("/response/body/name").asText())
                .isNotEmpty()
                .isEqualTo(both.at("/request/body/name").asText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-www-form-urlencoded", "multipart/form-data"})
    void whatItPrintsIsWhatValidateReads(String type) throws IOException {
        Path request =
                Files.writeString(folder.resolve("request"), generate("cast", "--request", "--media-type", type));
        Path response = Files.writeString(
                folder.resolve("response"), generate("cast", "--response", "--media-type", "application/xml"));
        assertThat(request).content().contains("Content-Type: " + type);
        assertThat(response).content().contains("<Bell>");
        assertThat(run("validate", spec, "--request", "@" + request, "--response", "@" + response))
                .as("%s", out)
                .isZero();
    }

    @Test
    void flagsChooseTheData() {
        assertThat(generate("cast", "--seed", "1"))
                .isEqualTo(generate("cast", "--seed", "1"))
                .isNotEqualTo(generate("cast"));
        assertThat(Json.parse(generate("cast", "--response", "--minimal", "--body-only"))
                        .fieldNames())
                .toIterable()
                .containsExactly("name");
        assertThat(generate("--operation", "cast", "--response", "--status", "404", "--example", "sunk", "--body-only"))
                .isEqualToIgnoringWhitespace("[2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed 1                        | Name an operation
            cst                             | "cast"
            cast --status 500               | It has 200, 404, 409
            cast --media-type text/csv      | It has application/json, application/xml
            cast --status 404 --example snk | "sunk"
            cast --status 409               | bells.yaml:18: cannot generate a value for $: no integer lies within its bounds
            cast --body-only                | Add either --request or --response
            cast --request --status 404     | choose the response
            """)
    void whatCannotBeDoneIsOneClearError(String flags, String message) {
        assertThat(run(("generate\n" + spec + "\n" + flags.replace(' ', '\n')).split("\n")))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message).doesNotContain("\tat ");
        assertThat(out.toString()).isEmpty();
    }

    private String generate(String... flags) {
        assertThat(run(Stream.concat(Stream.of("generate", spec), Stream.of(flags))
                        .toArray(String[]::new)))
                .as("%s", err)
                .isZero();
        return out.toString();
    }

    private int run(String... arguments) {
        out = new StringWriter();
        return Main.run(
                new CommandConsole(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
                arguments);
    }
}
