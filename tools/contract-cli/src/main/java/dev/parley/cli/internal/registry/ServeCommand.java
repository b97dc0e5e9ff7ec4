package dev.parley.cli.internal.registry;

import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.registry.internal.Options;
import dev.parley.registry.internal.Registry;
import dev.parley.registry.internal.access.AccessKeys;
import dev.parley.registry.internal.database.Database;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley serve}. */
@Command(
        name = "serve",
        sortOptions = false,
        description = {
            "Run the registry: a shared store with its API and dashboard.",
            "The first key is PARLEY_ADMIN_TOKEN; without it, one is made and printed once. The log goes to standard error."
        },
        footer = {
            "%nExamples:",
            "  parley serve --data registry",
            "  parley serve --database 'jdbc:postgresql://db/parley?user=parley' --host 0.0.0.0 \\",
            "      --tls-certificate tls.crt --tls-key tls.key"
        })
public final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    /**
     * The JDBC driver would log an invalid URL, including its password. A logger keeps its level only while it is
     * referenced.
     */
    private final Logger driver = Logger.getLogger("org.postgresql");

    @Option(names = "--data", paramLabel = "DIR", description = "Store the data in this folder, in SQLite.")
    private String folder = "";

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "Store the data in PostgreSQL. The password is PARLEY_DATABASE_PASSWORD.")
    private String jdbcUrl = "";

    @Mixin
    private ServeFlags flags = new ServeFlags();

    @Mixin
    private CommonOptions options = new CommonOptions();

    public ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        driver.setLevel(Level.OFF);
        ProjectContext settings = options.settings();
        Options how = flags.options(settings, terminal);
        FirstKey firstKey = new FirstKey(settings, terminal);
        try (Shutdown shutdown = new Shutdown();
                Database database = open(settings)) {
            AccessKeys keys = new AccessKeys(database);
            firstKey.addGiven(keys);
            try (Registry registry = new Registry(database, how)) {
                announce(registry.url(), firstKey.makeIfNone(keys));
                shutdown.await();
                how.log().add("stopping");
            }
            how.log().add("stopped");
        }
        return Exit.FINE;
    }

    private Database open(ProjectContext settings) {
        Optional<String> url = Optional.of(jdbcUrl)
                .filter(given -> !given.isBlank())
                .or(() -> settings.get(Setting.DATABASE).filter(set -> folder.isBlank()));
        if (url.isPresent() != folder.isBlank()) {
            throw new ParleyException(
                    "Say where the registry keeps its data: give either --data DIR or --database JDBC_URL.");
        }
        if (folder.startsWith("jdbc:")) {
            throw new ParleyException("--data takes a folder. Give a JDBC URL with --database.");
        }
        try {
            return url.map(given -> Database.at(given, settings.get(Setting.DATABASE_PASSWORD)))
                    .orElseGet(() -> Database.inFolder(Path.of(folder)));
        } catch (InvalidPathException e) {
            throw new ParleyException("--data is not a path. Name a folder.", e);
        }
    }

    private void announce(String url, Optional<String> newKey) {
        if (options.json()) {
            terminal.print(Json.object()
                    .put("url", url)
                    .put("port", Integer.parseInt(url.substring(url.lastIndexOf(':') + 1)))
                    .put("adminToken", newKey.orElse(null)));
        } else {
            terminal.print("The registry is at " + url
                    + newKey.map(key ->
                                    "\nIts first key is an admin's. Keep it, since it is not shown again:\n\n  export PARLEY_STORE="
                                            + url + " PARLEY_TOKEN=" + key + "\n")
                            .orElse(""));
        }
        terminal.out().flush();
    }
}
