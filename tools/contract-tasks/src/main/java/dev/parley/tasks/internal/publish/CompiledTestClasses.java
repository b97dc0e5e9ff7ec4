package dev.parley.tasks.internal.publish;

import dev.parley.internal.InputLimits;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.file.FolderListings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compiled test classes of a build's modules. They show whether a test was deleted or only did not run. */
final class CompiledTestClasses {
    private static final int MAX_MODULE_DEPTH = 6;
    private static final Set<String> SKIPPED_FOLDERS = Set.of("src", "node_modules");

    /** A Kotlin method name may contain spaces. The suffixes after the name number the invocation or the spec. */
    private static final Pattern TEST_NAME =
            Pattern.compile("((?:\\w+\\.)*\\p{Lu}[\\w.]*)\\.([^.\\[]+?)(?:\\[\\d+])*(?: \\(spec \\d+\\))?");

    private final List<Path> outputFolders = new ArrayList<>();
    private final Map<String, List<Path>> classFiles = new HashMap<>();
    private boolean isAllCompiled = true;

    private CompiledTestClasses() {}

    /** Finds the test classes of the Maven or Gradle build at this root. Any other folder has none. */
    static CompiledTestClasses under(Path root) {
        CompiledTestClasses classes = new CompiledTestClasses();
        if (ProjectBuild.containing(root).output().isPresent()) {
            classes.visit(root.toAbsolutePath(), 0);
        }
        return classes;
    }

    /** Each module's {@code target} or {@code build} folder. */
    List<Path> outputFolders() {
        return outputFolders;
    }

    /** Returns the tests that certainly no longer exist. A test is not returned if that is uncertain. */
    Set<String> findDeleted(Set<String> tests) {
        outputFolders.forEach(this::index);
        List<Matcher> parsed =
                tests.stream().map(TEST_NAME::matcher).filter(Matcher::matches).toList();
        boolean isIndexComplete =
                isAllCompiled && parsed.stream().anyMatch(test -> classFiles.containsKey(test.group(1)));
        return parsed.stream()
                .filter(test -> classFiles.containsKey(test.group(1))
                        ? !mayHaveMethod(test.group(1), test.group(2), 0)
                        : isIndexComplete)
                .map(Matcher::group)
                .collect(Collectors.toSet());
    }

    private void visit(Path folder, int depth) {
        for (String name : FolderListings.list(folder)) {
            Path child = folder.resolve(name);
            boolean mayBeModule = depth < MAX_MODULE_DEPTH && !name.startsWith(".") && !SKIPPED_FOLDERS.contains(name);
            if (name.equals("target") || name.equals("build")) {
                outputFolders.add(child);
            } else if (mayBeModule
                    && Files.isDirectory(child)
                    && Files.isExecutable(child)
                    && Files.isReadable(child)) {
                visit(child, depth + 1);
            }
        }
        if (Files.isDirectory(folder.resolve("src/test"))
                && testClassFolders(folder.resolve("target")).isEmpty()
                && testClassFolders(folder.resolve("build")).isEmpty()) {
            isAllCompiled = false;
        }
    }

    /** Maven's {@code test-classes}, and Gradle's {@code classes/<language>/<source set>}. */
    private static List<Path> testClassFolders(Path output) {
        List<Path> roots = new ArrayList<>(List.of(output.resolve("test-classes")));
        for (String language :
                output.endsWith("build") ? FolderListings.list(output.resolve("classes")) : List.<String>of()) {
            Path sets = output.resolve("classes").resolve(language);
            FolderListings.list(sets).stream()
                    .filter(set -> !set.equals("main"))
                    .forEach(set -> roots.add(sets.resolve(set)));
        }
        roots.removeIf(root -> !Files.isDirectory(root));
        return roots;
    }

    private void index(Path output) {
        for (Path root : testClassFolders(output)) {
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".class")).forEach(file -> {
                    String name = root.relativize(file).toString().replaceFirst("\\.class$", "");
                    classFiles
                            .computeIfAbsent(toClassName(name), none -> new ArrayList<>())
                            .add(file);
                });
            } catch (IOException | UncheckedIOException e) {
                isAllCompiled = false;
            }
        }
    }

    /** A supertype from a jar is not indexed, so it may have any method. */
    private boolean mayHaveMethod(String type, String method, int depth) {
        List<Path> files = classFiles.get(type);
        if (files == null || depth > InputLimits.DEPTH) {
            return !type.equals("java.lang.Object");
        }
        return files.stream()
                .map(ClassFileHeader::read)
                .anyMatch(file -> file.isEmpty()
                        || file.get().strings().contains(method)
                        || file.get().supertypes().stream()
                                .anyMatch(supertype -> mayHaveMethod(toClassName(supertype), method, depth + 1)));
    }

    private static String toClassName(String name) {
        return name.replaceAll("[/\\\\$]", ".");
    }
}
