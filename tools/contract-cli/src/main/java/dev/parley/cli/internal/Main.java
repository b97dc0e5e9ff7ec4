package dev.parley.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code parley}. It turns every failure into a message and an exit code. */
@Command(
        name = "parley",
        description = "Contract testing from the OpenAPI file that you already have.",
        mixinStandardHelpOptions = true,
        commandListHeading = "",
        footer = "%nEach command's --help has its flags and an example. To start, try: parley mock openapi.yaml",
        versionProvider = Main.Version.class)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Some settings, such as parley.refHosts, are read by code that has no access to the command's options.
        for (String argument : arguments) {
            if (argument.startsWith("-Dparley.")) {
                System.setProperty(Text.before(argument.substring(2), '='), Text.after(argument, '='));
            }
        }
        System.exit(run(new Terminal(System.in, writer(System.out), writer(System.err)), arguments));
    }

    /** This release's version. */
    public static String version() {
        return Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            String[] meant = withHelpAsFlag(arguments);
            return commandLine(terminal, meant).execute(meant);
        } catch (OutOfMemoryError e) {
            terminal.tell("parley: out of memory. Allow more, as with PARLEY_JAVA_OPTS=-Xmx2g.");
            return Exit.COULD_NOT_RUN;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Returns the parser for these arguments. With no arguments, it includes every command. */
    public static CommandLine commandLine(Terminal terminal, String... arguments) {
        CommandLine parley = new CommandLine(new Main());

        parley.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Task::overview);
        Commands.addTo(parley, terminal, arguments);
        return parley.setOut(terminal.out())
                .setErr(terminal.err())
                .setUsageHelpWidth(110)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> misused(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal));
    }

    /** Treats {@code parley} without arguments, and {@code parley help COMMAND}, as {@code --help}. */
    private static String[] withHelpAsFlag(String... arguments) {
        return arguments.length == 0 || arguments[0].equals("help")
                ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    private static int misused(ParameterException e, Terminal terminal) {
        terminal.tell("parley: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.tell("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return Exit.COULD_NOT_RUN;
    }

    private static int failed(Exception e, Terminal terminal) {
        if (ProjectContext.ofProcess().get(Setting.DEBUG).isPresent()) {
            e.printStackTrace(terminal.err());
        }
        terminal.tell("parley: "
                + (e instanceof ParleyException
                        ? e.getMessage()
                        : "an internal error in Parley: " + e
                                + ". Please report it, with the output under PARLEY_DEBUG=true."));
        return Exit.COULD_NOT_RUN;
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"parley " + version()};
        }
    }
}
