package dev.parley.analysis.lint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.internal.lint.checks.SpecLintRunner;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In the specs under {@code lint}, a comment such as {@code #! wrong-type} marks each line that must be found. */
class SpecLintRulesTest {
    private static final Path SPECS = Path.of("src/test/resources/lint");
    private static final Pattern ADVICE =
            Pattern.compile("missing-(?!field).*|unused-.*|repeated-schema|inconsistent-errors");

    @ParameterizedTest
    @MethodSource("sound")
    void aSoundSpecHasNoFindingOfAnyLevel(Path spec) {
        assertThat(Linter.create().lint(spec).findings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void eachProblemIsFoundOnceAtItsLineAndNothingElseIs(Path spec) {
        assertFindsJust(spec, marks(spec));
    }

    @Test
    void aProblemInAnotherFileIsFoundInThatFile() {
        assertFindsJust(
                SPECS.resolve("many/openapi.yaml"),
                files("many").flatMap(file -> marks(file).stream()).toList());
    }

    @Test
    void everyRuleIsShownToFire() {
        assertThat(faulty().flatMap(spec -> marks(spec).stream())
                        .map(mark -> mark.substring(mark.lastIndexOf(' ') + 1))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(SpecLintRule.values()).map(SpecLintRule::code).toList());
    }

    @Test
    void theManualListsEveryRuleWithItsLevelAndNoOther() {
        List<String> rows = Pattern.compile("(?m)^\\| (error|warning|hint) \\| `(.*)` \\|$")
                .matcher(TextFiles.read(Path.of("../../docs/reference/codes.md")))
                .results()
                .flatMap(row -> Stream.of(row.group(2).split("`, `", -1)).map(code -> code + " " + row.group(1)))
                .toList();
        assertThat(rows)
                .containsExactlyElementsOf(Stream.of(SpecLintRule.values())
                        .map(rule -> rule.code() + " " + rule.level())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            structure-3.0.yaml | 12 | The nearest is "responses".
            structure-3.0.yaml | 3  | Put it in quotes.
            structure-3.0.yaml | 4  | It came with OpenAPI 3.1
            structure-3.0.yaml | 20 | move it under "schema"
            names.yaml         | 3  | The nearest is "key".
            names.yaml         | 11 | is also at line 7.
            schemas.yaml       | 38 | at $.rooms[1]: expected a string (line 32), got 7; and 1 more violation.
            schemas.yaml       | 8  | minimum 2 and maximum 1 allow no value
            """)
    void aMessageNamesTheCauseAndTheFix(String file, int line, String words) {
        assertThat(Linter.create().lint(SPECS.resolve("faulty").resolve(file)).findings())
                .filteredOn(finding -> finding.line() == line)
                .extracting(Finding::message)
                .anyMatch(message -> message.contains(words));
    }

    @ParameterizedTest
    @MethodSource("sound")
    void noValueAtAnyLocationCrashesLint(Path spec) {
        JsonNode tree = Json.parseFile(TextFiles.read(spec).getBytes(UTF_8), "spec");
        JsonNode junk = Json.parse(
                "[null, true, -1.5, \"\", \"{\", [], [null], {}, {\"\": 1}, {\"$ref\": \"#\"}, {\"$ref\": \"#/x\"}, {\"$ref\": \"::\"}]");
        Random random = new Random(6);
        List<SpecNode> places = new ArrayList<>();
        collect(new SpecDocuments(SpecFileLocation.of(spec), tree).root().withValue(tree), places);
        for (SpecNode place : places) {
            if (place.parent() != null
                    && place.parent().value() instanceof ObjectNode parent
                    && !place.pointer().matches("/(openapi|swagger)")) {
                parent.set(place.key(), junk.get(random.nextInt(junk.size())));
                assertThat(SpecLintRunner.run(new SpecDocuments(SpecFileLocation.of(spec), tree)))
                        .as(place.pointer())
                        .allMatch(finding ->
                                finding.line() > 0 && !finding.message().isBlank());
                parent.set(place.key(), place.value());
            }
        }
    }

    private static void collect(SpecNode node, List<SpecNode> places) {
        places.add(node);
        node.members().forEach(member -> collect(member, places));
        node.items().forEach(item -> collect(item, places));
    }

    /** Advice counts only in a spec that marks some of its kind. */
    private static void assertFindsJust(Path spec, List<String> marks) {
        assertThat(Linter.create().lint(spec).findings())
                .filteredOn(finding -> !ADVICE.matcher(finding.code()).matches()
                        || marks.stream().anyMatch(mark -> mark.endsWith(" " + finding.code())))
                .extracting(finding -> Path.of(finding.file()) + ":" + finding.line() + " " + finding.code())
                .containsExactlyInAnyOrderElementsOf(marks);
    }

    private static List<String> marks(Path file) {
        List<String> lines = TextFiles.read(file).lines().toList();
        List<String> marks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int at = lines.get(i).indexOf("#! ");
            for (String code :
                    at < 0 ? List.<String>of() : Text.split(lines.get(i).substring(at + 3), " ")) {
                marks.add(file + ":" + (i + 1) + " " + code);
            }
        }
        return marks;
    }

    static Stream<Path> sound() {
        return files("sound");
    }

    static Stream<Path> faulty() {
        return files("faulty");
    }

    private static Stream<Path> files(String folder) {
        try (Stream<Path> files = Files.walk(SPECS.resolve(folder))) {
            return files.filter(Files::isRegularFile).sorted().toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
