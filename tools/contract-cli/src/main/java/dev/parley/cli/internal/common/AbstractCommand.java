package dev.parley.cli.internal.common;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Store;
import dev.parley.tasks.internal.NameArgumentValidator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The base class of every command that runs: its console, the common options, and printing JSON or text. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n")
public abstract class AbstractCommand implements Callable<Integer> {
    /** The help lists the common options after the command's own. */
    private static final int LAST = 100;

    @SuppressWarnings("NullAway.Init") // CommandFactory sets it.
    protected CommandConsole console;

    @Option(
            names = "--store",
            order = LAST,
            paramLabel = "STORE",
            description = "Where fixtures are kept. Default: contracts, at the root of the build.")
    private @Nullable String storeLocation;

    @Option(
            names = "--json",
            order = LAST,
            description = "Print one JSON value on standard output, and all else on standard error.")
    private boolean isJson;

    // Main reads these into the console's project.
    @Option(
            names = "-D",
            order = LAST,
            paramLabel = "KEY=VALUE",
            description = "A setting, as in -Dparley.warn=format.")
    Map<String, String> settingFlags = new HashMap<>();

    @Option(
            names = {"-h", "--help"},
            order = LAST,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    protected final boolean isJson() {
        return isJson;
    }

    /** Returns the console's project, with the store of {@code --store}. */
    protected final ProjectContext project() {
        return storeLocation == null ? console.project() : console.project().with(Setting.STORE, storeLocation);
    }

    protected final Store store() {
        return StoreFactory.open(project());
    }

    /** Prints the JSON if {@code --json} is given, and otherwise the text. Returns the exit status for success. */
    protected final int print(JsonNode json, String text) {
        if (isJson) {
            console.print(json);
        } else {
            console.print(text);
        }
        return ExitCode.SUCCESS;
    }

    /** Like {@link #print}, for a text that includes advice from the library. */
    protected final int printReport(JsonNode json, String text) {
        return print(json, CommandConsole.withFlags(text));
    }

    /** Prints where a started server is, and closes it when the thread is interrupted. */
    protected final int serveUntilStopped(AutoCloseable server, JsonNode json, String text) throws Exception {
        try (server) {
            print(json, text);
            console.out().flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.SUCCESS;
    }

    /** Stops the command with the message if its arguments are invalid. */
    protected static void rejectIf(boolean isInvalid, String message) {
        if (isInvalid) {
            throw new ParleyException(message);
        }
    }

    protected static Optional<String> optionalName(String flag, @Nullable String value) {
        return Optional.ofNullable(value).map(given -> NameArgumentValidator.validate(flag, given));
    }
}
