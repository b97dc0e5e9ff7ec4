package dev.parley.cli.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateExchangeCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private String spec;

    @BeforeEach
    void writeSpec() throws IOException {
        spec = Files.writeString(folder.resolve("bells.yaml"), """
                openapi: 3.1.0
                paths:
                  /bells:
                    post:
                      operationId: ring
                      parameters: [{name: X-Times, in: header, schema: {type: integer}}]
                      requestBody: {content: {application/json: {schema: {required: [tone]}}}}
                      responses: {201: {content: {application/json: {schema: {type: integer}}}}}
                """).toString();
    }

    @Test
    void anExchangeInFlagsIsChecked() {
        assertThat(validate(
                        "",
                        "--request",
                        "POST /bells",
                        "--body",
                        "{\"tone\": 1}",
                        "--status",
                        "201",
                        "--response-body",
                        "7"))
                .isZero();
        assertThat(out.toString()).isEqualToIgnoringNewLines("valid: ring (POST /bells)");
    }

    @Test
    void violationsAreAFindingAndComeAsJson() {
        assertThat(validate("", "--json", "--request", "POST /bells", "-H", "X-Times: few", "--status", "500"))
                .isEqualTo(1);
        JsonNode result = Json.parse(out.toString());
        assertThat(result.at("/valid").asBoolean(true)).isFalse();
        assertThat(result.at("/request/0/place").asText()).isEqualTo("header X-Times");
        assertThat(result.at("/response/0/code").asText()).isEqualTo("status");
    }

    @Test
    void messagesComeFromAFileInUtf16AndFromStandardInput() throws IOException {
        Path request = Files.writeString(
                folder.resolve("r.http"),
                "POST /bells HTTP/1.1\r\nContent-Type: application/json\r\n\r\n{}",
                StandardCharsets.UTF_16);
        assertThat(validate(
                        "HTTP/2 201\ncontent-type: application/json\n\n\"a\"",
                        "--request",
                        "@" + request,
                        "--response",
                        "@-"))
                .isEqualTo(1);
        assertThat(out.toString()).contains("$.tone", "expected an integer, got \"a\"");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        --json | nothing to check
        --request,/bells | starts with a method
        --request,@none.http | no file none.http
        --operation,rung,--status,201 | The nearest is "ring"
        --operation,ring,--response-body,1 | no status
        --request,POST /bells,-Dparley.warn=typ | The nearest is "type"
        --request,POST /bells,-Dparley.secondValidator=true | not on the class path
        --requets,x | --request
        """)
    void aMistakeExitsWithTwoAndNoStackTrace(String arguments, String message) {
        assertThat(validate("", arguments.split(",", -1))).isEqualTo(2);
        assertThat(err.toString()).contains(message).doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
    }

    private int validate(String input, String... arguments) {
        CommandConsole console = new CommandConsole(
                new ByteArrayInputStream(input.getBytes(UTF_8)), new PrintWriter(out), new PrintWriter(err));
        return Main.run(
                console,
                Stream.concat(Stream.of("validate", spec), Stream.of(arguments)).toArray(String[]::new));
    }
}
