package dev.parley.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.json.Json;
import dev.parley.mock.ApiMock;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated tests against Parley's own mock, which takes every valid request and refuses every invalid one. */
class VerifyGeneratedTest {
    private static final String SPEC = """
            openapi: 3.1.0
            paths:
              /bells:
                get:
                  operationId: listBells
                  parameters: [{name: limit, in: query, schema: {type: integer, maximum: 9}}]
                  responses: {200: {description: a}, 400: {content: {application/problem+json: {}}}}
                post:
                  operationId: addBell
                  parameters: [{name: tower, in: query, required: true, schema: {type: integer}}]
                  responses: {204: {description: a}, 400: {content: {application/problem+json: {}}}}
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private ApiMock mock;

    @BeforeEach
    void serve() {
        mock = ApiMock.builder("belfry")
                .spec(Spec.parse(SPEC))
                .setting("parley.store", folder.resolve("store").toString())
                .start();
    }

    @AfterEach
    void stop() {
        mock.reset();
        mock.close();
    }

    @Test
    void aSoundProviderPassesWithNoFixtureOrName() throws IOException {
        assertThat(verify(SPEC, "--generated", "--json", "--param", "tower=77"))
                .as(err::toString)
                .isZero();

        JsonNode report = Json.parse(out.toString());
        assertThat(report.path("passed").asInt()).isEqualTo(2);
        assertThat(report.path("coverage").path("reached").asInt()).isEqualTo(4);
        assertThat(mock.exchanges("addBell"))
                .anyMatch(exchange -> exchange.request().query().equals("tower=77"));
    }

    @Test
    void aBoundThatIsNotEnforcedIsAFinding() throws IOException {
        assertThat(verify(SPEC.replace("maximum: 9", "maximum: 5"), "--generated"))
                .isEqualTo(1);

        assertThat(out.toString()).contains("query parameter limit above its maximum", "/bells?limit=6");
    }

    @Test
    void aReadOnlyRunWritesNothing() throws IOException {
        assertThat(verify(SPEC, "--generated", "--read-only")).isZero();

        assertThat(out.toString())
                .contains("skipped  addBell (POST /bells): the run is read-only.")
                .doesNotContain("NOT TESTED");
        assertThat(mock.exchanges())
                .isNotEmpty()
                .allMatch(exchange -> exchange.request().method().equals("GET"));
    }

    @Test
    void theSummaryNamesWhatWasNotTestedAndHowToMakeThatFail() throws IOException {
        String spec = SPEC
                + "  /ropes/{id}: {get: {operationId: getRope, parameters: [{name: id, in: path, required: true}], responses: {200: {}}}}\n";

        assertThat(verify(spec, "--generated")).isZero();
        assertThat(out.toString())
                .containsSubsequence(
                        "1 operation NOT TESTED", "getRope", "-Dparley.generated.fail=unproven", "2 passed");
        assertThat(verify(spec, "--generated", "-Dparley.generated.fail=unproven"))
                .isEqualTo(1);
    }

    @Test
    void aRunThatTestsNothingOrMisusesAFlagCannotRun() throws IOException {
        assertThat(verify(SPEC, "--generated", "--read-only", "--skip", "listBells"))
                .isEqualTo(2);
        assertThat(verify(SPEC, "--provider", "belfry", "--read-only")).isEqualTo(2);

        assertThat(err.toString()).contains("Nothing was tested", "Add --generated");
        assertThat(mock.exchanges()).isEmpty();
    }

    private int verify(String spec, String... flags) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "bells", ".yaml"), spec);
        Stream<String> common = Stream.of(
                "verify",
                "--spec",
                file.toString(),
                "--url",
                mock.url(),
                "--store",
                folder.resolve("store").toString());
        return Main.run(
                new CommandConsole(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
                Stream.concat(common, Stream.of(flags)).toArray(String[]::new));
    }
}
