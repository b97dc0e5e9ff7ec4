package dev.parley.cli.internal.common;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. */
public final class CommonCommandOptions {
    @Option(
            names = "--store",
            paramLabel = "STORE",
            description = "Where fixtures are kept. Default: contracts, at the root of the build.")
    private @Nullable String store;

    @Option(names = "--json", description = "Print one JSON value on standard output, and all else on standard error.")
    private boolean json;

    // Main reads these into the console's project.
    @Option(names = "-D", paramLabel = "KEY=VALUE", description = "A setting, such as -Dparley.warn=format.")
    Map<String, String> properties = new HashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public boolean json() {
        return json;
    }

    /** Returns the console's project, with the store of {@code --store}. */
    public ProjectContext project(CommandConsole console) {
        return store == null ? console.project() : console.project().with(Setting.STORE, store);
    }
}
