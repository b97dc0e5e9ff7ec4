package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** A library message also reaches JUnit, REST and build plugins, where a flag is wrong advice. */
class LibraryMessagesTest {
    /** They write or read whole command lines. */
    private static final Set<String> EXCEPTIONS =
            Set.of("CurlCommand.java", "MockRecorder.java", "GitObjectReader.java", "TrafficPrivacyFilter.java");

    private static final List<String> SOURCES = Manual.files(".", ".java").stream()
            .filter(file -> file.toString().matches(".*contract-(?!cli)\\w+.src.main.*"))
            .filter(file -> !EXCEPTIONS.contains(file.getFileName().toString()))
            .map(file -> Manual.read(file).replaceAll("(?s)/\\*\\*.*?\\*/", ""))
            .toList();

    @Test
    void aFlagIsNamedOnlyInAWholeCommand() {
        assertThat(SOURCES.stream()
                        .map(source -> source.replaceAll("`parley [^`]*`", ""))
                        .flatMap(source -> find("\".*((?<![\\w-])--[a-z]|ShellQuoting.flag\\().*", source)))
                .isEmpty();
    }

    @Test
    void theCommandLineShowsEachOptionAsAFlagThatItHas() {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        CommandConsole console = new CommandConsole(InputStream.nullInputStream(), writer, writer);

        SOURCES.stream()
                .flatMap(source -> find("[Tt]he option \\\\\"\\w+\\\\\"", source))
                .forEach(option -> console.printToStderr(option.replace("\\", "")));

        assertThat(printed.toString().lines())
                .contains("--allow-empty")
                .isSubsetOf(flagsOf(Main.commandLine(console)).toList());
    }

    private static Stream<String> flagsOf(CommandLine command) {
        return Stream.concat(
                command.getCommandSpec().optionsMap().keySet().stream(),
                command.getSubcommands().values().stream().flatMap(LibraryMessagesTest::flagsOf));
    }

    private static Stream<String> find(String regex, String source) {
        return Pattern.compile(regex).matcher(source).results().map(MatchResult::group);
    }
}
