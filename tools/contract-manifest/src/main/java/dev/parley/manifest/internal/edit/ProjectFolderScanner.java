package dev.parley.manifest.internal.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Detects a service's name, port and OpenAPI files from its project folder. */
record ProjectFolderScanner(Path folder) {
    private static final Set<String> SKIPPED_FOLDERS =
            Set.of("target", "build", "out", "node_modules", "test", "contracts");
    private static final Pattern SPEC_START =
            Pattern.compile("(?m)(^|^\\s*\"|[{,]\\s*\")((openapi|swagger)\"?\\s*:\\s*[\"']?[23]|contract_id\"?\\s*:)");
    private static final Pattern PORT = Pattern.compile(
            "(?m)^(?:server\\.port|quarkus\\.http\\.port|micronaut\\.server\\.port|server:\\s*\\R(?:[ \\t].*\\R){0,20}? {2}port)"
                    + "\\s*[=:]\\s*(?:\\$\\{[\\w.]+:)?([1-9]\\d{0,4})\\b");
    private static final int MAX_DEPTH = 7;
    private static final int MAX_FILES = 20_000;
    private static final int SNIFFED_BYTES = 4096;

    /** The name of the Maven or Gradle module, or else the folder, with only the characters that a manifest allows. */
    String serviceName() {
        String module = ProjectBuild.containing(folder).moduleName();
        String withoutAccents =
                Normalizer.normalize(module, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String name = withoutAccents
                .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "service" : name;
    }

    /** The port in the configuration of Spring Boot, Quarkus or Micronaut. */
    Optional<Integer> port() {
        return Stream.of("properties", "yaml", "yml")
                .map(type -> PORT.matcher(readStart(folder.resolve("src/main/resources/application." + type))))
                .filter(Matcher::find)
                .map(found -> Integer.valueOf(found.group(1)))
                .findFirst();
    }

    /** Returns the paths of the specs. If any are named openapi, swagger or after the service, returns only those. */
    List<String> findSpecs(String service) {
        List<String> all = jsonAndYamlFiles().stream()
                .filter(file -> SPEC_START.matcher(readStart(file)).find())
                .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                .sorted()
                .toList();
        List<String> named = all.stream()
                .filter(path -> path.matches("(.*/)?(openapi|swagger|" + Pattern.quote(service) + ")\\.\\w+"))
                .toList();
        return named.isEmpty() ? all : named;
    }

    private List<Path> jsonAndYamlFiles() {
        List<Path> found = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(folder));
        for (int seen = 0; !pending.isEmpty() && seen < MAX_FILES; ) {
            File[] entries = pending.remove().toFile().listFiles();
            for (File entry : entries == null ? new File[0] : entries) {
                Path path = entry.toPath();
                seen++;
                if (entry.getName().startsWith(".") || Files.isSymbolicLink(path)) {
                    continue;
                }
                if (entry.isFile() && BundleFileParser.isJsonOrYaml(entry.getName())) {
                    found.add(path);
                } else if (entry.isDirectory()
                        && !SKIPPED_FOLDERS.contains(entry.getName())
                        && path.getNameCount() - folder.getNameCount() < MAX_DEPTH) {
                    pending.add(path);
                }
            }
        }
        return found;
    }

    /** Returns the ASCII characters at the start of a file in any Unicode encoding, or "" if it cannot be read. */
    private static String readStart(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1).replaceAll("[\\x00\\x80-\\xff]", "");
        } catch (IOException notThere) {
            return "";
        }
    }
}
