package dev.parley.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.text.Text;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

/** Runs tests in a class loader without the optional libraries. */
class AbsentLibrariesTest {
    @TempDir
    Path store;

    @SpringJUnitConfig(Object.class)
    static class OnlyAProvider extends ReplayInSpringTest.Verifying {}

    static class WithAProperty {
        @ContractMock(provider = "bell-service", spec = "bells.yaml", urlProperty = "bells.url")
        ApiMock bells;

        @Test
        void runs() {}
    }

    /** Made inside the other class loader. */
    public static final class Failure implements BiFunction<Path, String, String> {
        @Override
        public String apply(Path store, String test) {
            return LauncherRun.of(
                            store,
                            ReflectionSupport.tryToLoadClass(test).toOptional().orElseThrow())
                    .failure();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "contract-(junit5|mock)|wiremock, AbsentLibrariesTest$OnlyAProvider, RANDOM_PORT",
        "springframework, ReplayInSpringTest$NotSpring, RANDOM_PORT",
        "contract-spring.target.classes, AbsentLibrariesTest$WithAProperty, Add dev.parley:contract-spring"
    })
    @SuppressWarnings("unchecked")
    void aTestGetsAsFarAsParleysOwnAdvice(String absent, String test, String advice) throws Exception {
        ReplayInSpringTest.approveIn(store);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = without(Pattern.compile(absent))) {
            Thread.currentThread().setContextClassLoader(loader);
            Object failure =
                    loader.loadClass(Failure.class.getName()).getConstructor().newInstance();

            assertThat(((BiFunction<Path, String, String>) failure).apply(store, "dev.parley.spring." + test))
                    .contains(advice);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static URLClassLoader without(Pattern absent) throws IOException {
        List<String> all = Text.split(System.getProperty("java.class.path"), File.pathSeparator);
        List<URL> kept = new ArrayList<>();
        for (String entry : all) {
            if (!absent.matcher(entry).find()) {
                kept.add(Path.of(entry).toUri().toURL());
            }
        }
        assertThat(kept).hasSizeLessThan(all.size());
        return new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
