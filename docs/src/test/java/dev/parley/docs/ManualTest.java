package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.docs.Manual.Block;
import dev.parley.internal.project.Setting;
import dev.parley.internal.validation.ViolationCodes;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    /** A line that is only {@code // ...} stands for code left out. */
    @Test
    void everyJavaBlockIsCodeThatTheBuildCompiles() {
        List<String> sources = Manual.files("", ".java").stream()
                .map(file -> squeezed(Manual.read(file)))
                .toList();
        assertThat(Manual.blocks("java")).isNotEmpty().allSatisfy(block -> {
            List<String> pieces = Stream.of(block.text().split("(?m)^\\s*// \\.\\.\\.$", -1))
                    .map(ManualTest::squeezed)
                    .toList();
            assertThat(sources.stream().anyMatch(source -> pieces.stream().allMatch(source::contains)))
                    .as("%s stands in a Java file", block)
                    .isTrue();
        });
    }

    @Test
    void everyParleyCommandHasOnlyFlagsThatExist() {
        List<String> commands = Stream.of("sh", "console", "yaml")
                .flatMap(language -> Manual.blocks(language).stream())
                .flatMap(ManualTest::commands)
                .toList();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        assertThat(commands).isNotEmpty().allSatisfy(command -> {
            CommandLine parley = Main.commandLine(new CommandConsole(InputStream.nullInputStream(), nowhere, nowhere));
            assertThat(parley.parseArgs(words(command)).unmatched()).isEmpty();
        });
    }

    @Test
    void everyLinkLeadsToAFileAndEveryAnchorToAHeading() {
        assertThat(Manual.pages())
                .allSatisfy(page -> assertThat(LINK.matcher(Manual.read(page)).results())
                        .allSatisfy(link -> {
                            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                            assertThat(target).exists();
                            if (link.group(2) != null) {
                                assertThat(Manual.anchors(target)).contains(link.group(2));
                            }
                        }));
    }

    @Test
    void theIndexHasEveryPage() {
        Path docs = Manual.ROOT.resolve("docs");
        String index = Manual.read(docs.resolve("README.md"));
        assertThat(Manual.files("docs", ".md"))
                .map(page -> docs.relativize(page).toString().replace('\\', '/'))
                .filteredOn(name -> !name.equals("README.md"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(index).contains("](" + name + ")"));
    }

    @Test
    void theSettingsPageListsEverySettingAndNoOther() {
        Stream<String> keys = Pattern.compile("(?m)^\\| `([^|]+)` \\|")
                .matcher(Manual.read(Manual.ROOT.resolve("docs/reference/settings.md")))
                .results()
                .flatMap(row -> Stream.of(row.group(1).split("`, `", -1)));
        assertThat(keys)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Setting.values()).map(Setting::key).toList());
    }

    @Test
    void everyViolationCodeIsExplained() {
        String page = Manual.section("codes.md", "Validation");
        assertThat(ViolationCodes.ALL)
                .allSatisfy(code ->
                        assertThat(page.contains("`" + code + "`")).as(code).isTrue());
    }

    private static Stream<String> commands(Block block) {
        return Pattern.compile(
                        "(?m)(?:^\\s*(?:\\$ |- (?:run: )?|run: )?|\\| |&& )(?:\\./)?parley ((?:'[^']*'|\"[^\"]*\"|[^|>&#\\n])*)")
                .matcher(block.text().replace("\\\n", " "))
                .results()
                .map(found -> found.group(1));
    }

    private static String[] words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(3) != null
                        ? word.group(3)
                        : word.group().substring(1, word.group().length() - 1))
                .toArray(String[]::new);
    }

    /** Code without imports, comments or layout. */
    private static String squeezed(String code) {
        return code.replaceAll("(?m)^import .*$|(^|\\s)// .*$", "").replaceAll("\\s+", "");
    }
}
