package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.Town;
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
abstract class OnCampus {
    @TempDir
    Path folder;

    Campus campus;
    Town town;

    @BeforeEach
    void open() throws IOException {
        campus = new Campus(folder.resolve("campus"));
        town = new Town(folder.resolve("town"));
    }

    /** What still waited would be sent as the JVM ends. */
    @AfterEach
    void close() {
        campus.isDown = false;
        campus.before = request -> {};
        campus.run("status");
        campus.close();
    }

    Map<String, String> filesIn(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(file -> file.toString().endsWith(".json"))
                    .collect(Collectors.toMap(file -> root.relativize(file).toString(), TextFiles::read));
        }
    }
}
