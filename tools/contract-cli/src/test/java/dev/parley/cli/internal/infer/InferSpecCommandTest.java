package dev.parley.cli.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.json.Json;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferSpecCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private String har(String path, String body) throws IOException {
        ObjectNode har = Json.object();
        ObjectNode entry = har.putObject("log").putArray("entries").addObject();
        entry.putObject("request").put("method", "GET").put("url", "https://castles.example" + path);
        entry.putObject("response")
                .put("status", 200)
                .putObject("content")
                .put("mimeType", "application/json")
                .put("text", body.replace('\'', '"'));
        return Files.writeString(folder.resolve("web.har"), Json.pretty(har)).toString();
    }

    private int infer(String... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Main.run(
                new CommandConsole(
                        InputStream.nullInputStream(), new PrintWriter(out, true), new PrintWriter(err, true)),
                Stream.concat(Stream.of("infer"), Stream.of(arguments)).toArray(String[]::new));
    }

    private String spec(String name) throws IOException {
        String spec = folder.resolve(name).toString();
        assertThat(infer(har("/castles/1", "{'id':1}"), "-o", spec)).isZero();
        return spec;
    }

    @Test
    void theSpecGoesToStandardOutputAndTheAssumptionsBesideIt() throws IOException {
        assertThat(infer(har("/castles/1", "{'id':1}"), "--openapi", "3.0", "--title", "Castles"))
                .isZero();

        assertThat(out.toString()).startsWith("openapi: 3.0.3\n");
        assertThat(Spec.parse(out.toString()).title()).isEqualTo("Castles");
        assertThat(err.toString())
                .contains("Assumed", "/castles/{castleId}", "Inferred 1 operation and 1 schema from 1 call.");
    }

    @Test
    void jsonIsOneValue() throws IOException {
        infer(har("/castles/1", "{'id':1}"), "--json", "--no-examples");

        JsonNode json = Json.parse(out.toString());
        assertThat(json.at("/spec/paths").has("/castles/{castleId}")).isTrue();
        assertThat(json.findValues("example")).isEmpty();
        assertThat(json.path("assumptions")).isNotEmpty();
    }

    @Test
    void aFileIsOverwrittenOnlyByForce() throws IOException {
        String spec = spec("api.json");
        String har = har("/rooms", "[]");

        assertThat(infer(har, "-o", spec)).isEqualTo(2);
        assertThat(Json.parse(Files.readString(Path.of(spec))).path("paths").has("/rooms"))
                .isFalse();
        assertThat(infer(har, "-o", spec, "--force")).isZero();
        assertThat(Json.parse(Files.readString(Path.of(spec))).path("paths").has("/rooms"))
                .isTrue();
    }

    @Test
    void driftExitsWithOneUntilItIsMerged() throws IOException {
        String spec = spec("api.yaml");
        Files.writeString(Path.of(spec), "# Ours.\n" + Files.readString(Path.of(spec)));
        String har = har("/castles/2", "{'id':2,'moat\\u001b':true}");

        assertThat(infer(har, "--spec", spec)).isEqualTo(1);
        assertThat(out.toString())
                .contains(
                        "undocumented-field",
                        "GET /castles/{castleId} response 200 $['moat\\u001b']: a boolean",
                        "api.yaml:",
                        "web.har:7");
        assertThat(infer(har, "--spec", spec, "--json")).isEqualTo(1);
        assertThat(Json.parse(out.toString()).at("/drift/0/code").asText()).isEqualTo("undocumented-field");
        assertThat(infer(har, "--spec", spec, "--merge", "-o", spec)).isEqualTo(2);
        assertThat(infer(har, "--spec", spec, "--merge", "-o", spec, "--force")).isZero();
        assertThat(Files.readString(Path.of(spec))).startsWith("# Ours.\n");
        assertThat(infer(har, "--spec", spec)).isZero();
    }

    @Test
    void whatIsStaleIsDriftUnlessTheTrafficIsPartial() throws IOException {
        String spec = spec("api.yaml");
        infer(har("/rooms", "[]"), "--spec", spec, "--merge", "-o", spec, "--force");

        assertThat(infer(har("/rooms", "[]"), "--spec", spec)).isEqualTo(1);
        assertThat(out.toString()).contains("stale-operation", "GET /castles/{castleId}");
        assertThat(infer(har("/rooms", "[]"), "--spec", spec, "--partial")).isZero();
    }

    @Test
    void theSummaryCountsOnlyWhatWasCompared() throws IOException {
        String spec = folder.resolve("api.yaml").toString();
        infer(har("/api/v1/castles/1", "{'id':1}"), "-o", spec);
        Path collection = Files.writeString(folder.resolve("c.json"), """
                {"info": {}, "item": [{"request": "https://castles.example/api/v1/castles/2"},
                                      {"request": "https://castles.example/api/v2/castles/2"}]}""");

        assertThat(infer(collection.toString(), "--spec", spec)).isZero();
        assertThat(err.toString())
                .contains(
                        "No response was saved",
                        "No drift in 1 of 2 calls, whose response bodies are not in the files.");
    }

    @Test
    void aServletSessionIsNoPartOfAPath() throws IOException {
        String spec = spec("api.yaml");

        assertThat(infer(har("/castles/1;jsessionid=1A530637289A03B0", "{'id':1}"), "--spec", spec))
                .isZero();
    }

    @Test
    void aRecordingIsNeverOverwritten() throws IOException {
        String har = har("/rooms", "[]");

        assertThat(infer(har, "-o", har, "--force")).isEqualTo(2);
        assertThat(Path.of(har)).content().contains("entries");
    }

    @Test
    void aMergeThatLeavesDriftExitsWithOne() throws IOException {
        String spec = spec("api.yaml");
        Files.writeString(
                Path.of(spec),
                Files.readString(Path.of(spec)).replace("        id:\n", "        id:\n          maximum: 5\n"));

        assertThat(infer(har("/castles/9", "{'id':9}"), "--spec", spec, "--merge"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("Not merged", "broken-rule", "got 9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--merge", "--partial", "--format=xml", "--openapi=2", "--path=x", "--host=other"})
    void aFlagThatCannotBeFollowedIsRefused(String flag) throws IOException {
        assertThat(infer(har("/castles/1", "{}"), flag)).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).hasLineCount(1);
    }
}
