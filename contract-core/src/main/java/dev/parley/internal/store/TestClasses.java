package dev.parley.internal.store;

import dev.parley.internal.Limits;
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
public final class TestClasses {
    private static final int MODULE_DEPTH = 6;
    private static final Set<String> NO_MODULES = Set.of("src", "node_modules");

    /** A Kotlin method name may contain spaces. The suffixes after the name number the invocation or the spec. */
    private static final Pattern TEST =
            Pattern.compile("((?:\\w+\\.)*\\p{Lu}[\\w.]*)\\.([^.\\[]+?)(?:\\[\\d+])*(?: \\(spec \\d+\\))?");

    private final List<Path> outputs = new ArrayList<>();
    private final Map<String, List<Path>> byName = new HashMap<>();
    private boolean isAllCompiled = true;

    private TestClasses() {}

    /** Finds the test classes of the Maven or Gradle build at this root. Any other folder has none. */
    public static TestClasses under(Path root) {
        TestClasses classes = new TestClasses();
        if (Build.around(root).output().isPresent()) {
            classes.visit(root.toAbsolutePath(), 0);
        }
        return classes;
    }

    /** Each module's {@code target} or {@code build} folder. */
    public List<Path> outputs() {
        return outputs;
    }

    /** Returns the tests that certainly no longer exist. A test is not returned if that is uncertain. */
    public Set<String> deletedAmong(Set<String> tests) {
        outputs.forEach(this::index);
        List<Matcher> named =
                tests.stream().map(TEST::matcher).filter(Matcher::matches).toList();
        boolean knowsAll = isAllCompiled && named.stream().anyMatch(test -> byName.containsKey(test.group(1)));
        return named.stream()
                .filter(test ->
                        byName.containsKey(test.group(1)) ? !mayHave(test.group(1), test.group(2), 0) : knowsAll)
                .map(Matcher::group)
                .collect(Collectors.toSet());
    }

    private void visit(Path folder, int depth) {
        for (String name : Listings.fresh(folder)) {
            Path child = folder.resolve(name);
            if (name.equals("target") || name.equals("build")) {
                outputs.add(child);
            } else if (depth < MODULE_DEPTH
                    && !name.startsWith(".")
                    && !NO_MODULES.contains(name)
                    && Files.isDirectory(child)
                    && Files.isExecutable(child)
                    && Files.isReadable(child)) {
                visit(child, depth + 1);
            }
        }
        if (Files.isDirectory(folder.resolve("src/test"))
                && roots(folder.resolve("target")).isEmpty()
                && roots(folder.resolve("build")).isEmpty()) {
            isAllCompiled = false;
        }
    }

    /** Maven's {@code test-classes}, and Gradle's {@code classes/<language>/<source set>}. */
    private static List<Path> roots(Path output) {
        List<Path> roots = new ArrayList<>(List.of(output.resolve("test-classes")));
        for (String language :
                output.endsWith("build") ? Listings.fresh(output.resolve("classes")) : List.<String>of()) {
            Path sets = output.resolve("classes").resolve(language);
            Listings.fresh(sets).stream()
                    .filter(set -> !set.equals("main"))
                    .forEach(set -> roots.add(sets.resolve(set)));
        }
        roots.removeIf(root -> !Files.isDirectory(root));
        return roots;
    }

    private void index(Path output) {
        for (Path root : roots(output)) {
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".class")).forEach(file -> {
                    String name = root.relativize(file).toString().replaceFirst("\\.class$", "");
                    byName.computeIfAbsent(dotted(name), none -> new ArrayList<>())
                            .add(file);
                });
            } catch (IOException | UncheckedIOException e) {
                isAllCompiled = false;
            }
        }
    }

    /** A supertype from a jar is not indexed, so it may have any method. */
    private boolean mayHave(String type, String method, int depth) {
        List<Path> files = byName.get(type);
        if (files == null || depth > Limits.DEPTH) {
            return !type.equals("java.lang.Object");
        }
        return files.stream()
                .map(ClassFile::read)
                .anyMatch(file -> file.isEmpty()
                        || file.get().texts().contains(method)
                        || file.get().supertypes().stream()
                                .anyMatch(above -> mayHave(dotted(above), method, depth + 1)));
    }

    private static String dotted(String name) {
        return name.replaceAll("[/\\\\$]", ".");
    }
}
