package dev.parley.junit5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.mock.ApiMock;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** In a JVM of its own, without OkHttp and with a list of each class that it loads. */
class OptionalJarsTest {

    static class Plain {
        @Test
        void test(@Towers ApiMock towers) throws IOException {
            towers.on("getTower").reads("id").respond(200, Map.of("name", "Keep"));
            URI.create(towers.url() + "/towers/1").toURL().openStream().close();
        }

        public static void main(String[] arguments) {
            SummaryGeneratingListener summary = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(Plain.class))
                                    .build(),
                            summary);
            System.exit(summary.getSummary().getTestsSucceededCount() == 1 ? 0 : 1);
        }
    }

    @Test
    void aPlainTestNeedsNoOptionalJarAndLoadsNothingThatItDidNotAskFor(@TempDir Path folder) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.matches(".*(okhttp|okio|kotlin|assertj-core|contract-provider|testkit).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-verbose:class",
                        "-Dparley.store=" + folder,
                        "-cp",
                        classPath,
                        Plain.class.getName())
                .redirectErrorStream(true)
                .start();
        String loaded = new String(jvm.getInputStream().readAllBytes(), UTF_8);

        assertThat(jvm.waitFor()).isZero();
        assertThat(Stream.of(
                                "mock.internal.MockSession ",
                                "WireMockServer ",
                                "mock.internal.tls.",
                                "internal.probe.SingleTestLauncher ",
                                "databind.ObjectMapper ",
                                "okhttp3.")
                        .filter(loaded::contains))
                .containsExactly("mock.internal.MockSession ");
    }
}
