package dev.parley.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.internal.Settings;
import dev.parley.internal.text.Text;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts {@code parley}, and turns every way of ending into a message and an exit status. */
@Command(
        name = "parley",
        description = "Contract testing from the OpenAPI file that you already have.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Some settings, such as parley.refHosts, are read far from any command's options.
        for (String argument : arguments) {
            if (argument.startsWith("-Dparley.")) {
                System.setProperty(Text.before(argument.substring(2), '='), Text.after(argument, '='));
            }
        }
        System.exit(run(new Terminal(System.in, writer(System.out), writer(System.err)), arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            return commandLine(terminal, arguments).execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.tell("parley: out of memory. Allow more, as with PARLEY_JAVA_OPTS=-Xmx2g.");
            return Exit.COULD_NOT_RUN;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** The parser for these arguments; without any, for every command. */
    public static CommandLine commandLine(Terminal terminal, String... arguments) {
        CommandLine parley = new CommandLine(new Main());
        Commands.addTo(parley, terminal, arguments);
        return parley.setOut(terminal.out())
                .setErr(terminal.err())
                .setUsageHelpWidth(110)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> misused(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal));
    }

    private static int misused(ParameterException e, Terminal terminal) {
        terminal.tell("parley: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.tell("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return Exit.COULD_NOT_RUN;
    }

    private static int failed(Exception e, Terminal terminal) {
        if (Settings.system().get("parley.debug").isPresent()) {
            e.printStackTrace(terminal.err());
        }
        terminal.tell("parley: "
                + (e instanceof ParleyException
                        ? e.getMessage()
                        : "a fault in Parley itself: " + e
                                + ". Please report it, with the output under PARLEY_DEBUG=true."));
        return Exit.COULD_NOT_RUN;
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "parley " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
