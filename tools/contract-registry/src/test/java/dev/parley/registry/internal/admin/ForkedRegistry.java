package dev.parley.registry.internal.admin;

import dev.parley.internal.project.ProjectContext;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.RegistryServer;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;

/** A registry in a JVM of its own, for a test to kill: {@code FOLDER|JDBC_URL}. It ends with its parent. */
public final class ForkedRegistry {
    private ForkedRegistry() {}

    public static void main(String[] arguments) throws IOException {
        try (RegistryDatabase database = arguments[0].startsWith("jdbc:")
                        ? RegistryDatabase.openPostgres(arguments[0], Optional.empty(), Clock.systemUTC())
                        : RegistryDatabase.openSqlite(Path.of(arguments[0]), Clock.systemUTC());
                RegistryServer registry =
                        new RegistryServer(database, RegistryOptions.LOCAL, ProjectContext.ofProcess())) {
            System.out.println(registry.url());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    static Process start(DatabaseEngine engine, Path folder) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ForkedRegistry.class.getName(),
                        engine == DatabaseEngine.SQLITE ? folder.toString() : DatabaseEngine.postgresUrl(folder))
                .redirectError(folder.resolve("log").toFile())
                .start();
    }
}
