package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.CliProject;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a registry of its own. */
abstract class OnRelayedRegistry {
    @TempDir
    Path folder;

    RelayedRegistry relay;
    CliProject cli;

    @BeforeEach
    void open() throws IOException {
        relay = new RelayedRegistry(folder.resolve("relay"));
        cli = new CliProject(folder.resolve("project"));
    }

    /** Pending uploads would otherwise be sent when the JVM ends. */
    @AfterEach
    void close() {
        relay.isDown = false;
        relay.before = request -> {};
        relay.run("status");
        relay.close();
    }

    Map<String, String> filesIn(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file -> file.toString().endsWith(".json"))
                    .collect(Collectors.toMap(file -> root.relativize(file).toString(), TextFiles::read));
        }
    }
}
