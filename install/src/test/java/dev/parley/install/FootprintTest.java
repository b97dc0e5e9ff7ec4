package dev.parley.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What contract-junit5 brings to a consumer's class path, itself included, as Maven resolves it. */
class FootprintTest {
    private static final List<String> SIGNS_OF_A_BACK_END = List.of(
            "META-INF/services/org.slf4j.spi.SLF4JServiceProvider",
            "org/slf4j/impl/StaticLoggerBinder.class",
            "META-INF/services/org.apache.logging.log4j.spi.Provider",
            "org/apache/log4j/Logger.class",
            "META-INF/services/java.util.logging.LogManager");

    private final List<String> classPath =
            Text.split(TextFiles.read(Path.of("target/consumer-class-path.txt")).strip(), File.pathSeparator);

    @Test
    void aConsumerGetsAtMostTwentyJars() {
        assertThat(classPath).anyMatch(entry -> entry.contains("wiremock")).hasSizeLessThanOrEqualTo(20);
    }

    @Test
    void noneOfThemIsALoggingBackEnd() {
        assertThat(classPath).noneMatch(FootprintTest::isBackEnd);
    }

    @Test
    void theBackEndOfTheCommandLineWouldBeNoticed() {
        assertThat(Text.split(System.getProperty("java.class.path"), File.pathSeparator))
                .filteredOn(FootprintTest::isBackEnd)
                .anyMatch(entry -> entry.contains("slf4j-nop"));
    }

    private static boolean isBackEnd(String entry) {
        if (Files.isDirectory(Path.of(entry)) || !entry.endsWith(".jar")) {
            return SIGNS_OF_A_BACK_END.stream().map(Path.of(entry)::resolve).anyMatch(Files::exists);
        }
        try (ZipFile jar = new ZipFile(entry)) {
            return SIGNS_OF_A_BACK_END.stream().map(jar::getEntry).anyMatch(Objects::nonNull);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
