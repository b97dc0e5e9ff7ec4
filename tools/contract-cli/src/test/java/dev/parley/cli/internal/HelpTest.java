package dev.parley.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.common.CommandConsole;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class HelpTest {
    private final StringWriter printed = new StringWriter();

    @Test
    void theOverviewHasEachCommandOnceOnAShortLine() {
        assertThat(parley().getUsageMessage()
                        .lines()
                        .filter(line -> line.matches("  [a-z].*"))
                        .map(line -> line.strip().replaceFirst(" .*", "")))
                .containsExactlyInAnyOrderElementsOf(parley().getSubcommands().keySet());
        assertThat(parley().getUsageMessage().lines())
                .contains("Release safely")
                .allSatisfy(line -> assertThat(line.length()).as(line).isLessThanOrEqualTo(100));
    }

    @Test
    void eachCommandHasAnExampleThatParses() {
        assertThat(below(parley()).toList())
                .hasSizeGreaterThan(CommandCategory.allCommands().size())
                .allSatisfy(command -> {
                    String name = command.getCommandSpec().qualifiedName();
                    List<String> examples = String.join(
                                    "\n",
                                    command.getCommandSpec().usageMessage().footer())
                            .replace("\\\n", " ")
                            .lines()
                            .filter(line -> line.contains(name))
                            .toList();
                    assertThat(examples).as(name).isNotEmpty();
                    examples.stream()
                            .filter(line -> line.startsWith("  parley "))
                            .forEach(line -> assertThat(
                                            parley().parseArgs(arguments(line)).unmatched())
                                    .as(line)
                                    .isEmpty());
                });
    }

    @Test
    void bashCompletesCommandsAndFlags(@TempDir Path folder) throws Exception {
        assertThat(parley().execute("completion")).isZero();
        Path script = Files.writeString(folder.resolve("parley.bash"), printed.toString());

        assertThat(completed(script, "parley can-i")).isEqualTo("can-i-deploy");
        assertThat(completed(script, "parley fixtures appr")).isEqualTo("approve");
        assertThat(completed(script, "parley serve --tls-cert")).isEqualTo("--tls-certificate");
    }

    private static String completed(Path script, String line) throws Exception {
        Process bash = new ProcessBuilder("bash", "-c", """
                source "$1"; COMP_LINE=$2; COMP_WORDS=($2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_parley; echo "${COMPREPLY[@]}"
                """, "bash", script.toString(), line).start();
        return new String(bash.getInputStream().readAllBytes(), UTF_8).strip();
    }

    private CommandLine parley() {
        PrintWriter out = new PrintWriter(printed, true);
        return Main.commandLine(new CommandConsole(InputStream.nullInputStream(), out, out));
    }

    private static Stream<CommandLine> below(CommandLine command) {
        return command.getSubcommands().values().stream()
                .flatMap(child -> Stream.concat(Stream.of(child), below(child)));
    }

    private static String[] arguments(String line) {
        return Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+")
                .matcher(line.replaceFirst(" +[|>#&].*", ""))
                .results()
                .skip(1)
                .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                .toArray(String[]::new);
    }
}
