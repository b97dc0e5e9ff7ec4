package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.parley.internal.json.Json;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest {
    private static final AtomicInteger NAMES = new AtomicInteger();

    @TempDir
    Path store;

    /** Passes only if it sees no other test's stub or exchange. */
    static void hasTheMockToItself(ApiMock towers) {
        String name = "Tower " + NAMES.incrementAndGet() + ".";
        TowerClient client = new TowerClient(towers.url());
        assertThat(client.get(1).body()).doesNotContain("Tower ");
        towers.on("getTower").respond(200, Map.of("name", name));
        assertThat(client.get(1).body()).contains(name);
        assertThat(towers.exchanges()).hasSize(2);
    }

    @Execution(ExecutionMode.CONCURRENT)
    abstract static class EveryKindOfTest {
        abstract ApiMock mock();

        @RepeatedTest(4)
        void repeated() {
            hasTheMockToItself(mock());
        }

        @ParameterizedTest
        @ValueSource(ints = {1, 2})
        void parameterized(int unused) {
            hasTheMockToItself(mock());
        }

        @TestFactory
        Stream<DynamicNode> dynamic() {
            DynamicNode test = dynamicTest("test", () -> hasTheMockToItself(mock()));
            return Stream.of(test, dynamicContainer("more", List.of(test, test)));
        }

        @Nested
        class Inner {
            @Test
            void nested(@ContractMock(provider = "other-service", spec = "towers.yaml") ApiMock other) {
                hasTheMockToItself(mock());
                hasTheMockToItself(other);
            }
        }
    }

    static class InstanceField extends EveryKindOfTest {
        @Towers
        private ApiMock towers;

        @Override
        ApiMock mock() {
            return towers;
        }
    }

    static class StaticField extends EveryKindOfTest {
        @Towers
        static ApiMock towers;

        @Override
        ApiMock mock() {
            return towers;
        }
    }

    static class InheritedStaticField extends StaticField {}

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class PerClass extends EveryKindOfTest {
        @Towers
        ApiMock towers;

        String url;

        @BeforeAll
        void connect() {
            url = towers.url();
        }

        @Override
        ApiMock mock() {
            assertThat(towers.url()).isEqualTo(url);
            return towers;
        }
    }

    static class ConstructorParameter extends EveryKindOfTest {
        private final ApiMock towers;

        ConstructorParameter(@Towers ApiMock towers) {
            this.towers = towers;
        }

        @Override
        ApiMock mock() {
            return towers;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyKindOfTestStartsCleanWhereverTheMockIsDeclared(boolean inParallel) {
        EngineRun.of(
                        store,
                        inParallel ? EngineRun.PARALLEL : Map.of(),
                        InstanceField.class,
                        StaticField.class,
                        InheritedStaticField.class,
                        PerClass.class,
                        ConstructorParameter.class)
                .passed(50);
    }

    static class Parameters {
        @BeforeEach
        void stub(@Towers ApiMock towers) {
            towers.on("getTower").respond(404);
        }

        @Test
        void test(@Towers ApiMock towers, @Towers ApiMock fallback) {
            assertThat(new TowerClient(towers.url()).get(1).statusCode()).isEqualTo(404);
            assertThat(new TowerClient(fallback.url()).get(1).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aParameterOfSetUpIsTheTestsOwnAndASecondOneIsAnotherMock() throws IOException {
        EngineRun.of(store, Parameters.class).passed(1);

        assertThat(EngineRun.fixtures(store)).hasSize(2);
    }

    static class StubsForAll {
        @Towers
        static ApiMock towers;

        @BeforeAll
        static void stub() {
            towers.on("getTower").respond(404).thenRespond(200);
        }

        @RepeatedTest(2)
        void test() {
            assertThat(new TowerClient(towers.url()).get(1).statusCode()).isEqualTo(404);
            assertThat(new TowerClient(towers.url()).get(1).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aStubOfBeforeAllServesEachTestFromItsFirstAnswer() {
        EngineRun.of(store, StubsForAll.class).passed(2);
    }

    static class Factory {
        @TestFactory
        Stream<DynamicNode> tests(@Towers ApiMock towers) {
            TowerClient client = new TowerClient(towers.url());
            client.get(1);
            return Stream.of(
                    dynamicTest("swallows", () -> {
                        client.get(2);
                        client.get("tall");
                    }),
                    dynamicTest("passes", () -> client.get(3)));
        }
    }

    @Test
    void aDynamicTestFailsAndRecordsOnItsOwn() throws IOException {
        EngineRun run = EngineRun.of(store, Factory.class);

        assertThat(run.failure()).hasMessageContaining("GET /towers/tall");
        assertThat(run.results().testEvents().failed().count()).isOne();
        assertThat(EngineRun.fixtures(store))
                .singleElement()
                .satisfies(fixture -> assertThat(Json.compact(fixture)).contains("/towers/3", "Factory.tests[2]"));
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Straggler {
        static ApiMock earlier;

        @Towers
        ApiMock towers;

        @Test
        void first() {
            earlier = towers;
        }

        @Test
        void second() {
            assertThat(new TowerClient(earlier.url()).get(1).statusCode()).isEqualTo(503);
            assertThat(towers.exchanges()).isEmpty();
        }
    }

    @Test
    void aLateRequestIsReportedAndNeverReachesTheNextTest() {
        assertThat(EngineRun.of(store, Straggler.class).passed(2).output())
                .contains("GET /towers/1", "Straggler.first");
    }
}
