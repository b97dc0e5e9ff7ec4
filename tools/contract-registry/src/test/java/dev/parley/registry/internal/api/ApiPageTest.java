package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's examples. A comment at the end of a line says what it prints. */
class ApiPageTest {
    @TempDir
    Path folder;

    @Test
    void theExamplesPrintWhatThePageSays() throws Exception {
        assumeTrue(
                Stream.of("bash", "curl", "jq").allMatch(ApiPageTest::isInstalled),
                "The examples need bash, curl and jq.");
        Path page = ProjectContext.ofProcess().build().root().resolve("docs/reference/rest-api.md");
        String script = String.join("", found("(?s)```sh\n(.*?)```", Files.readString(page)));
        Files.writeString(folder.resolve("openapi.yaml"), CastleRegistry.SPEC);
        try (TestRegistry server = new TestRegistry(DatabaseEngine.SQLITE, folder.resolve("data"))) {
            ProcessBuilder bash = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
                    .directory(folder.toFile())
                    .redirectErrorStream(true);
            bash.environment()
                    .putAll(Map.of(
                            "PARLEY_STORE", server.url(), "PARLEY_TOKEN", server.adminToken, "no_proxy", "127.0.0.1"));
            Process process = bash.start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(printed.lines()).isNotEmpty().containsExactlyElementsOf(found("  # (.*)", script));
            assertThat(process.waitFor()).isZero();
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static boolean isInstalled(String command) {
        return Text.split(System.getenv("PATH"), File.pathSeparator).stream()
                .anyMatch(path -> new File(path, command).canExecute());
    }
}
