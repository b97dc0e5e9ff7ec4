package dev.parley.cli.internal.registry;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.registry.internal.RegistryServer;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley serve}. */
@Command(
        name = "serve",
        description = {
            "Run the registry: a shared store with its API and dashboard.",
            "The first key is PARLEY_ADMIN_TOKEN; without it, one is made and printed once. The log goes to standard error."
        },
        footer = {
            "  parley serve --data registry",
            "  parley serve --database 'jdbc:postgresql://db/parley?user=parley' --host 0.0.0.0 \\",
            "      --tls-certificate tls.crt --tls-key tls.key"
        })
public final class ServeRegistryCommand extends AbstractCommand {
    /** The driver would log an invalid URL with its password. A logger keeps its level only while referenced. */
    private final Logger driverLogger = Logger.getLogger("org.postgresql");

    @Option(names = "--data", paramLabel = "DIR", description = "Store the data in this folder, in SQLite.")
    private String folder = "";

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "Store the data in PostgreSQL. The password is PARLEY_DATABASE_PASSWORD.")
    private String jdbcUrl = "";

    @Mixin
    private RegistryServerFlags flags = new RegistryServerFlags();

    @Override
    public Integer call() {
        driverLogger.setLevel(Level.OFF);
        RegistryOptions options = flags.options(project(), console);
        AdminKeyBootstrap bootstrap = new AdminKeyBootstrap(project());
        try (ShutdownSignal shutdown = new ShutdownSignal();
                RegistryDatabase database = openDatabase()) {
            AccessKeyRepository keys = new AccessKeyRepository(database);
            bootstrap.addConfiguredKey(keys);
            try (RegistryServer registry = new RegistryServer(database, options, project())) {
                printUrl(registry.url(), bootstrap.createIfNoKeys(keys));
                shutdown.await();
                options.log().info("stopping");
            }
            options.log().info("stopped");
        }
        return ExitCode.SUCCESS;
    }

    private RegistryDatabase openDatabase() {
        Optional<String> url = Optional.of(jdbcUrl)
                .filter(given -> !given.isBlank())
                .or(() -> project().get(Setting.DATABASE).filter(set -> folder.isBlank()));
        rejectIf(
                url.isPresent() != folder.isBlank(),
                "Say where the registry keeps its data: give either --data DIR or --database JDBC_URL.");
        rejectIf(folder.startsWith("jdbc:"), "--data takes a folder. Give a JDBC URL with --database.");
        try {
            Clock clock = project().clock();
            return url.isPresent()
                    ? RegistryDatabase.openPostgres(url.get(), project().get(Setting.DATABASE_PASSWORD), clock)
                    : RegistryDatabase.openSqlite(Path.of(folder), clock);
        } catch (InvalidPathException e) {
            throw new ParleyException("--data is not a path. Name a folder.", e);
        }
    }

    private void printUrl(String url, Optional<String> newKey) {
        int port = Integer.parseInt(url.substring(url.lastIndexOf(':') + 1));
        String text = "The registry is at " + url;
        if (newKey.isPresent()) {
            text += "\nIts first key is an admin's. Keep it, since it is not shown again:\n\n  export PARLEY_STORE="
                    + url + " PARLEY_TOKEN=" + newKey.get() + "\n";
        }
        print(Json.object().put("url", url).put("port", port).put("adminToken", newKey.orElse(null)), text);
        console.out().flush();
    }
}
