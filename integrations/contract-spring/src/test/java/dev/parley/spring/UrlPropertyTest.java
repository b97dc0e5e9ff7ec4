package dev.parley.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.fixture.FixtureFilter;
import dev.parley.fixture.Fixtures;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@SuppressWarnings("ClassCanBeStatic")
class UrlPropertyTest {
    static final List<String> CLIENTS_MADE = new CopyOnWriteArrayList<>();

    @TempDir
    Path store;

    @BeforeEach
    void forgetEarlierContexts() {
        CLIENTS_MADE.clear();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @ContractMock(provider = "bell-service", spec = "bells.yaml", urlProperty = "bells.url")
    @interface Bells {}

    @Configuration(proxyBeanMethods = false)
    static class Application {
        @Bean
        LenientHttpClient client(@Value("${bells.url}") String url, @Value("${first.call:}") String firstCall) {
            CLIENTS_MADE.add(url);
            LenientHttpClient client = new LenientHttpClient(url);
            if (!firstCall.isEmpty()) {
                client.get(firstCall);
            }
            return client;
        }
    }

    @SpringJUnitConfig(Application.class)
    @TestPropertySource(properties = "bells.url=overridden")
    abstract static class Consumer {
        @Bells
        ApiMock bells;

        @Autowired
        LenientHttpClient client;

        void ringsOnly(String name) {
            assertThat(bells.exchanges()).isEmpty();
            assertThat(client.get("/bells/1").statusCode()).isEqualTo(200);
            bells.on("getBell").respond(200, Map.of("name", name)).thenRespond(404);
            assertThat(client.get("/bells/2").body()).contains(name);
            assertThat(client.get("/bells/3").statusCode()).isEqualTo(404);
            assertThat(bells.exchanges()).hasSize(3);
        }
    }

    static class First extends Consumer {
        @RepeatedTest(4)
        void rings(RepetitionInfo turn) {
            ringsOnly("first " + turn.getCurrentRepetition());
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class Second extends Consumer {
        @RepeatedTest(4)
        void rings(RepetitionInfo turn) {
            ringsOnly("second " + turn.getCurrentRepetition());
        }

        @Nested
        class Inner {
            @Test
            void rings() {
                ringsOnly("inner");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "true"})
    void classesShareOneContextAndEachTestStartsClean(String isParallel) {
        Map<String, String> settings = Map.of(
                "junit.jupiter.execution.parallel.enabled", isParallel,
                "junit.jupiter.execution.parallel.mode.default", "concurrent",
                "junit.jupiter.execution.parallel.config.strategy", "fixed",
                "junit.jupiter.execution.parallel.config.fixed.parallelism", "6");

        LauncherRun.of(store, settings, First.class, Second.class).passed(9);

        assertThat(CLIENTS_MADE).hasSize(1);
    }

    @SpringBootTest(classes = Application.class, webEnvironment = SpringBootTest.WebEnvironment.NONE)
    static class UnderBoot {
        @Bells
        ApiMock bells;

        @Test
        void rings(@Autowired LenientHttpClient client) {
            bells.given("bell exists");
            assertThat(client.get("/bells/1").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aPassingTestRecordsUnderItsOwnName() {
        LauncherRun.of(store, UnderBoot.class).passed(1);

        assertThat(Fixtures.open(store).list(FixtureFilter.all().text("UnderBoot.rings")))
                .singleElement()
                .satisfies(fixture -> assertThat(fixture.request().path()).isEqualTo("/bells/1"));
    }

    @Test
    void settingsThatTheBuildToolGivesToJUnitApply() {
        assertThat(LauncherRun.of(store, Map.of("parley.record", "frozen"), UnderBoot.class)
                        .failure())
                .contains("has no approved fixture");
    }

    static class Reader extends Consumer {
        @Test
        void needsTheName() {
            assertThat(client.get("/bells/1").body()).contains("name");
        }
    }

    @Test
    void theProbeRerunsATestInItsCachedContext() throws IOException {
        LauncherRun.of(store, Map.of("parley.probe", "true"), Reader.class).passed(1);

        assertThat(CLIENTS_MADE).hasSize(1);
        try (Stream<Path> files = Files.list(store.resolve("bell-service/fixtures/getBell"))) {
            assertThat(files.toList())
                    .singleElement()
                    .satisfies(file -> assertThat(file).content().contains("$.name"));
        }
    }

    static class Careless extends Consumer {
        @Test
        void a() {
            client.get("/bells/zero");
        }

        @Test
        void b() {
            ringsOnly("b");
        }
    }

    @Test
    void aSwallowedRefusalFailsItsOwnTestAlone() {
        assertThat(LauncherRun.of(store, Careless.class).failure())
                .contains("/bells/zero")
                .doesNotContain("before this test");
    }

    @TestPropertySource(properties = "first.call=/bells/zero")
    static class CarelessAtStart extends First {}

    @TestPropertySource(properties = "first.call=/bells/7")
    static class CallingAtStart extends First {}

    @Test
    void aRefusalWhileBeansAreMadeFailsTheFirstTest() {
        assertThat(LauncherRun.of(store, CarelessAtStart.class).failure())
                .contains("before this test began", "/bells/zero");
    }

    @Test
    void aSoundCallWhileBeansAreMadeBelongsToNoTest() {
        LauncherRun.of(store, CallingAtStart.class).passed(4);

        assertThat(Fixtures.open(store).list())
                .isNotEmpty()
                .noneMatch(fixture -> fixture.request().path().equals("/bells/7"));
    }

    @DirtiesContext(classMode = DirtiesContext.ClassMode.BEFORE_EACH_TEST_METHOD)
    static class DirtyBefore extends First {}

    @DirtiesContext(classMode = DirtiesContext.ClassMode.AFTER_EACH_TEST_METHOD)
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class DirtyAfter extends First {}

    @ParameterizedTest
    @ValueSource(classes = {DirtyBefore.class, DirtyAfter.class})
    void aNewContextHasANewMock(Class<?> test) {
        LauncherRun.of(store, test).passed(4);

        assertThat(CLIENTS_MADE).hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void theMockEndsWithItsContext() {
        LauncherRun.of(store, DirtyAfter.class).passed(4);

        assertThatThrownBy(() -> new LenientHttpClient(CLIENTS_MADE.get(3)).get("/bells/1"))
                .hasCauseInstanceOf(IOException.class);
    }

    static class TwoProviders extends Consumer {
        @ContractMock(provider = "other-service", spec = "bells.yaml", urlProperty = "other.url")
        ApiMock other;

        @ContractMock(provider = "third-service", spec = "bells.yaml")
        ApiMock plain;

        @Test
        void differ(@Value("${other.url}") String url) {
            assertThat(url).isEqualTo(other.url()).isNotIn(bells.url(), plain.url());
            ringsOnly("one");
        }
    }

    @Test
    void eachPropertyHasItsOwnMock() {
        LauncherRun.of(store, TwoProviders.class).passed(1);
    }

    static class NotSpring {
        @Bells
        ApiMock bells;

        @Test
        void runs() {}
    }

    @SpringJUnitConfig(Object.class)
    static class StaticField {
        @Bells
        static ApiMock bells;

        @Test
        void runs() {}
    }

    @SpringJUnitConfig(Object.class)
    static class OnAParameter {
        @Test
        void runs(@Bells ApiMock bells) {}
    }

    static class SameProperty extends Consumer {
        @ContractMock(provider = "other-service", spec = "bells.yaml", urlProperty = "bells.url")
        ApiMock other;

        @Test
        void runs() {}
    }

    static class MissingSpec extends Consumer {
        @ContractMock(provider = "other-service", spec = "nowhere.yaml", urlProperty = "other.url")
        ApiMock other;

        @Test
        void runs() {}
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class StubbedForAll extends Consumer {
        @BeforeAll
        void stub() {
            bells.on("getBell").respond(404);
        }

        @Test
        void runs() {}
    }

    static class NestedWithItsOwnContext extends Consumer {
        @Nested
        @TestPropertySource(properties = "another=context")
        class Inner {
            @Test
            void callsAMockThatNobodyWatches(@Autowired LenientHttpClient own) {
                own.get("/bells/zero");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NotSpring, Make NotSpring a Spring test",
        "StaticField, a field that is not static",
        "OnAParameter, a field that is not static",
        "SameProperty, Two different mocks of SameProperty",
        "MissingSpec, nowhere.yaml",
        "StubbedForAll, Move that to @BeforeEach",
        "NestedWithItsOwnContext, make it a top-level class"
    })
    void aMistakeIsExplained(String test, String advice) throws ClassNotFoundException {
        assertThat(LauncherRun.of(store, Class.forName(UrlPropertyTest.class.getName() + "$" + test))
                        .failure())
                .contains(advice);
    }
}
