package dev.parley.cli.internal.lint;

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
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LintCommandTest {
    private static final String HEAD = "openapi: 3.1.0\ninfo: {title: a, version: b, description: c}\n";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void anErrorExitsWithOneAndShowsItsFileAndLine() throws IOException {
        assertThat(lint("pahts: {}\ncomponents: {}")).isEqualTo(1);
        assertThat(out.toString())
                .contains("my spec.yaml:3: error: \"pahts\"", "[unknown-field]", "1 error, 0 warnings, 0 hints");
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--all, 0",
        "--fail-on=warning, 1",
        "--rule=missing-server=error, 1",
        "-Dparley.lint=missing-server=error, 1",
        "--rule=missing-srver=off, 2",
        "--rule=missing-server, 2",
        "--format=xml, 2"
    })
    void warningsFailOnlyWhenAskedTo(String flag, int status) throws IOException {
        assertThat(lint("paths: {/a: {get: {}}}", flag)).isEqualTo(status);
    }

    @Test
    void aFlagWinsOverTheSetting() throws IOException {
        assertThat(lint(
                        "paths: {/a: {get: {}}}",
                        "-Dparley.lint=missing-server=error",
                        "--rule",
                        "missing-tag=off,missing-server=hint"))
                .isZero();
        assertThat(out.toString()).contains("[missing-server]").doesNotContain("[missing-tag]");
    }

    @Test
    void aFileThatCannotBeReadExitsWithTwo() throws IOException {
        assertThat(lint("paths: [", "--json")).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("my spec.yaml:3");
    }

    @Test
    void jsonHasTheFixedKeys() throws IOException {
        lint("paths: 7", "--json");
        JsonNode result = Json.parse(out.toString());
        assertThat(result.fieldNames()).toIterable().containsExactly("findings");
        assertThat(result.at("/findings/0").fieldNames())
                .toIterable()
                .containsExactly("code", "level", "file", "line", "message");
        assertThat(result.at("/findings/0/level").asText()).isEqualTo("error");
        assertThat(result.at("/findings/0/line").intValue()).isEqualTo(3);
    }

    @Test
    void sarifGivesEachResultAKnownRuleALevelAndAUri() throws IOException {
        lint("paths: {/a: {get: {}}}", "--format", "sarif");
        JsonNode log = Json.parse(out.toString());
        assertThat(log.path("version").asText()).isEqualTo("2.1.0");
        List<String> rules = log.at("/runs/0/tool/driver/rules").findValuesAsText("id");
        assertThat(log.at("/runs/0/results").findValuesAsText("level")).containsOnly("warning", "note");
        assertThat(log.at("/runs/0/results")).allSatisfy(result -> {
            assertThat(rules).contains(result.path("ruleId").asText());
            JsonNode place = result.at("/locations/0/physicalLocation");
            assertThat(Path.of("")
                            .toUri()
                            .resolve(place.at("/artifactLocation/uri").asText()))
                    .isEqualTo(folder.resolve("my spec.yaml").toUri());
            assertThat(place.at("/region/startLine").intValue()).isPositive();
        });
    }

    @Test
    void aFileBelowTheWorkingDirectoryIsNamedFromThere() {
        assertThat(LintSarifFormatter.portablePath(
                        Path.of("api", "a.yaml").toAbsolutePath().toString()))
                .isEqualTo("api/a.yaml");
    }

    @ParameterizedTest
    @CsvSource({"github, '::error file='", "text, ''"})
    void aLineBreakInTheSpecStartsNoLineOfOutput(String format, String start) throws IOException {
        lint("paths: {}\n\"a\\n::error::b\": 1", "--format", format);
        assertThat(out.toString()).startsWith(start).contains("::error::b").doesNotContain("\n::error::b");
    }

    @Test
    void textShowsAFewOfEachRuleUnlessAllAreAskedFor() throws IOException {
        String paths = "paths:\n"
                + IntStream.range(0, 10)
                        .mapToObj(i -> "  /a" + i + ": {get: {}}\n")
                        .collect(Collectors.joining());
        lint(paths);
        assertThat(out.toString()).contains("7 more missing-tag").doesNotContain("/a9");
        lint(paths, "--all");
        assertThat(out.toString()).contains("/a9 has no tag");
    }

    @Test
    void theRulesAreListedAtTheirChosenLevels() {
        assertThat(run("lint", "--list-rules", "--rule", "missing-tag=off")).isZero();
        assertThat(out.toString()).containsPattern("missing-tag +off").containsPattern("wrong-type +error");
        assertThat(run("lint")).isEqualTo(2);
    }

    private int lint(String rest, String... flags) throws IOException {
        Path spec = Files.writeString(folder.resolve("my spec.yaml"), HEAD + rest);
        return run(Stream.concat(Stream.of("lint", spec.toString()), Stream.of(flags))
                .toArray(String[]::new));
    }

    private int run(String... arguments) {
        return Main.run(
                new CommandConsole(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
                arguments);
    }
}
