package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.docs.Manual.Block;
import dev.parley.internal.validation.ViolationCodes;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ManualTest {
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
    void everyLinkLeadsToAFile() {
        assertThat(Manual.pages())
                .allSatisfy(page -> assertThat(Pattern.compile("\\]\\((?!https?:|#)([^)#]+)")
                                .matcher(Manual.read(page))
                                .results())
                        .allSatisfy(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists()));
    }

    @Test
    void theIndexHasEveryPage() {
        String index = Manual.read(Manual.ROOT.resolve("docs/README.md"));
        assertThat(Manual.files("docs", ".md"))
                .map(page -> page.getFileName().toString())
                .filteredOn(name -> !name.equals("README.md"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(index).contains("](" + name + ")"));
    }

    @Test
    void everyViolationCodeIsExplained() {
        String page = Manual.read(Manual.ROOT.resolve("docs/validation.md"));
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
