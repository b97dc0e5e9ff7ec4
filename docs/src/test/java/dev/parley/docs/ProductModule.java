package dev.parley.docs;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A module that users can install: one with main sources at the root or in one of the architecture's folders. */
record ProductModule(Path folder) {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Set<Path> PARENTS =
            Set.of(ROOT, ROOT.resolve("protocols"), ROOT.resolve("tools"), ROOT.resolve("integrations"));

    static final List<ProductModule> ALL = findAll();
    static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(ALL.stream().map(ProductModule::classFolder).toList());

    /** The module of one of {@link #CLASSES}. */
    static ProductModule of(JavaClass type) {
        Path file = Path.of(type.getSource().orElseThrow().getUri()).normalize();
        return ALL.stream()
                .filter(module -> file.startsWith(module.classFolder()))
                .findFirst()
                .orElseThrow();
    }

    /** Such as {@code core} for contract-core. */
    String name() {
        return folder.getFileName().toString().replaceFirst("^(contract|parley)-", "");
    }

    /** Each internal package that another module may use, as in {@code dev.parley.internal.json to cli}. */
    Set<String> exports() {
        Path file = folder.resolve("exports.txt");
        return (Files.exists(file) ? TextFiles.read(file) : "")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", -1))
                .flatMap(words -> Stream.of(words).skip(2).map(user -> words[0] + " to " + user))
                .collect(Collectors.toSet());
    }

    private Path classFolder() {
        return folder.resolve("target/classes");
    }

    private static List<ProductModule> findAll() {
        try (Stream<Path> paths = Files.walk(ROOT, 2)) {
            return paths.filter(path -> PARENTS.contains(path.getParent()) && !path.endsWith("bench"))
                    .filter(path -> Files.isDirectory(path.resolve("src/main/java")))
                    .sorted()
                    .map(ProductModule::new)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
