package dev.parley.registry.internal.operations;

import dev.parley.registry.internal.Engine;
import dev.parley.registry.internal.Options;
import dev.parley.registry.internal.Registry;
import dev.parley.registry.internal.database.Database;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/** A registry in a JVM of its own, for a test to kill: {@code FOLDER|JDBC_URL}. It ends with its parent. */
public final class ForkedRegistry {
    private ForkedRegistry() {}

    public static void main(String[] arguments) throws IOException {
        try (Database database = arguments[0].startsWith("jdbc:")
                        ? Database.at(arguments[0], Optional.empty())
                        : Database.inFolder(Path.of(arguments[0]));
                Registry registry = new Registry(database, Options.LOCAL)) {
            System.out.println(registry.url());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    static Process start(Engine engine, Path folder) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ForkedRegistry.class.getName(),
                        engine == Engine.SQLITE ? folder.toString() : Engine.postgresUrl(folder))
                .redirectError(folder.resolve("log").toFile())
                .start();
    }
}
