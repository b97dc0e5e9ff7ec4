package dev.parley.internal.buildtool;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Maven or Gradle build that contains a folder. Outside any build, the folder itself is used as root and module.
 *
 * @param output the module's {@code target} or {@code build} folder
 */
public record ProjectBuild(Path root, String moduleName, Optional<Path> output) {

    private static final List<String> GRADLE_SETTINGS = List.of("settings.gradle", "settings.gradle.kts");
    private static final List<String> GRADLE_BUILDS = List.of("build.gradle", "build.gradle.kts");

    public static ProjectBuild containing(Path start) {
        Path here = start.toAbsolutePath().normalize();
        for (Path folder = here; folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve("pom.xml"))) {
                return mavenBuild(folder);
            }
            if (findFile(folder, GRADLE_BUILDS).isPresent()
                    || findFile(folder, GRADLE_SETTINGS).isPresent()) {
                return gradleBuild(folder);
            }
        }
        return new ProjectBuild(here, folderName(here), Optional.empty());
    }

    private static ProjectBuild mavenBuild(Path module) {
        Path root = module;
        for (Path folder = module.getParent(); folder != null; folder = folder.getParent()) {
            MavenPom pom = MavenPom.readFrom(folder);
            if (pom.listsModule(folder, root) || pom.listsModule(folder, module)) {
                root = folder;
            }
        }
        String name = MavenPom.readFrom(module).artifactId().orElse(folderName(module));
        return new ProjectBuild(root, name, Optional.of(module.resolve("target")));
    }

    private static ProjectBuild gradleBuild(Path module) {
        Optional<Path> output = Optional.of(module.resolve("build"));
        for (Path folder = module; folder != null; folder = folder.getParent()) {
            Optional<Path> settings = findFile(folder, GRADLE_SETTINGS);
            if (settings.isPresent()) {
                Optional<String> name = folder.equals(module) ? rootProjectName(settings.get()) : Optional.empty();
                return new ProjectBuild(folder, name.orElse(folderName(module)), output);
            }
        }
        return new ProjectBuild(module, folderName(module), output);
    }

    private static Optional<String> rootProjectName(Path settings) {
        Matcher name = Pattern.compile("(?m)^\\W?\\s*rootProject\\.name\\s*=\\s*['\"]([^'\"$]+)['\"]")
                .matcher(new String(TextFiles.readBytes(settings, settings.toString()), UTF_8));
        return name.find() ? Optional.of(name.group(1)) : Optional.empty();
    }

    private static Optional<Path> findFile(Path folder, List<String> names) {
        return names.stream().map(folder::resolve).filter(Files::isRegularFile).findFirst();
    }

    private static String folderName(Path folder) {
        return Objects.toString(folder.getFileName(), "consumer");
    }
}
