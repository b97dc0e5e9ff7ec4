package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.CliProject.Run;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.text.Text;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** Runs a {@code parley} command line in this JVM. */
final class CommandRunner {
    private CommandRunner() {}

    static Run run(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(run(out, err, line, more), out.toString(), err.toString());
    }

    static int run(StringWriter out, StringWriter err, String line, String... more) {
        return Main.run(
                new CommandConsole(
                        InputStream.nullInputStream(), new PrintWriter(out, true), new PrintWriter(err, true)),
                Stream.concat(Text.split(line, " ").stream(), Stream.of(more)).toArray(String[]::new));
    }
}
