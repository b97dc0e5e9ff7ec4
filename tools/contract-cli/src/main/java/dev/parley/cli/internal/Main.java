package dev.parley.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommandFactory;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        versionProvider = Main.VersionProvider.class)
public final class Main {
    static {
        // No flag has such a type, and loading these converters slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(new CommandConsole(System.in, writer(System.out), writer(System.err)), arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(CommandConsole given, String... arguments) {
        CommandConsole console =
                new CommandConsole(given.in(), given.out(), given.err(), withSettings(given.project(), arguments));
        try {
            String[] normalized = withHelpAsFlag(arguments);
            return commandLine(console, normalized).execute(normalized);
        } catch (OutOfMemoryError e) {
            console.printToStderr("parley: out of memory. Allow more, as with PARLEY_JAVA_OPTS=-Xmx2g.");
            return ExitCode.COULD_NOT_RUN;
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    /** Returns the parser for these arguments. With no arguments, it includes every command. */
    public static CommandLine commandLine(CommandConsole console, String... arguments) {
        CommandLine parley = new CommandLine(new Main());
        parley.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandCategory::renderCommandList);
        new CommandFactory(console).addTo(parley, CommandCategory.allCommands(), List.of(arguments));
        return parley.setOut(console.out())
                .setErr(console.err())
                .setUsageHelpWidth(110)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> handleUsageError(e, console))
                .setExecutionExceptionHandler((e, command, parsed) -> handleFailure(e, console));
    }

    /** Applies each {@code -Dkey=value} and {@code -D key=value}. */
    private static ProjectContext withSettings(ProjectContext project, String... arguments) {
        Map<String, String> settings = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].startsWith("-D") || (i > 0 && arguments[i - 1].equals("-D"))) {
                String setting = arguments[i].replaceFirst("^-D=?", "");
                settings.put(Text.before(setting, '='), Text.after(setting, '='));
            }
        }
        return project.overriddenBy(key -> Optional.ofNullable(settings.get(key)));
    }

    /** Treats {@code parley} without arguments, and {@code parley help COMMAND}, as {@code --help}. */
    private static String[] withHelpAsFlag(String... arguments) {
        return arguments.length == 0 || arguments[0].equals("help")
                ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    private static int handleUsageError(ParameterException e, CommandConsole console) {
        console.printToStderr("parley: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, console.err());
        console.printToStderr("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return ExitCode.COULD_NOT_RUN;
    }

    private static int handleFailure(Exception e, CommandConsole console) {
        if (console.project().get(Setting.DEBUG).isPresent()) {
            e.printStackTrace(console.err());
        }
        console.printToStderr("parley: "
                + (e instanceof ParleyException
                        ? e.getMessage()
                        : "an internal error in Parley: " + e
                                + ". Please report it, with the output under PARLEY_DEBUG=true."));
        return ExitCode.COULD_NOT_RUN;
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"parley " + CommandConsole.parleyVersion()};
        }
    }
}
