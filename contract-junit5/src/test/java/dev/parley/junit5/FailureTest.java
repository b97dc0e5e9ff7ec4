package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.parley.mock.ApiMock;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest {
    @TempDir
    Path store;

    static class Swallows {
        @Test
        void test(@Towers ApiMock towers) {
            new TowerClient(towers.url()).get(1);
            new TowerClient(towers.url()).get("tall");
        }
    }

    @Test
    void aSwallowed400StillFailsItsTest() {
        assertThat(EngineRun.of(store, Swallows.class).failure())
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("tower-service", "GET /towers/tall", "path parameter id", "towers.yaml:");
        assertThat(store).isEmptyDirectory();
    }

    static class Stumbles {
        @Test
        void test(@Towers ApiMock towers) {
            assertThat(new TowerClient(towers.url()).build("7").statusCode()).isEqualTo(201);
        }
    }

    @Test
    void theRefusalLeadsWhatTheTestThenThrowsAndShowsNoSecret() {
        EngineRun run = EngineRun.of(store, Stumbles.class);

        assertThat(run.failure())
                .hasMessageContaining("$.name")
                .hasNoSuppressedExceptions()
                .cause()
                .hasMessageContaining("201");
        assertThat(run.failure().getMessage() + run.output()).doesNotContain(TowerClient.SECRET);
    }

    static class LeavesAStub {
        @Test
        void test(@Towers ApiMock towers) {
            towers.on("getTower").when("id", 2).respond(404);
            new TowerClient(towers.url()).get(1);
        }
    }

    @Test
    void anUnusedStubFailsAndShowsWhatWasCalled() {
        assertThat(EngineRun.of(store, LeavesAStub.class).failure())
                .hasMessageContainingAll("getTower", "FailureTest.java:", "GET /towers/1");
        assertThat(store).isEmptyDirectory();
    }

    abstract static class Calls {
        @Towers
        ApiMock towers;

        @BeforeEach
        void call() {
            new TowerClient(towers.url()).get(1);
        }

        @Test
        void test() {}
    }

    static class FailsInTheTest extends Calls {
        @Test
        @Override
        void test() {
            towers.on("buildTower").respond(201);
            throw new IllegalStateException("own");
        }
    }

    static class FailsInCleanUp extends Calls {
        @AfterEach
        void cleanUp() {
            throw new IllegalStateException("own");
        }
    }

    static class Strict implements AfterEachCallback {
        @Override
        public void afterEach(ExtensionContext context) {
            throw new IllegalStateException("own");
        }
    }

    @ExtendWith(Strict.class)
    static class FailsInALaterExtension extends Calls {}

    @ParameterizedTest
    @ValueSource(classes = {FailsInTheTest.class, FailsInCleanUp.class, FailsInALaterExtension.class})
    void aFailedTestKeepsItsOwnFailureAndRecordsNothing(Class<?> failing) {
        assertThat(EngineRun.of(store, failing).failure()).hasMessage("own").hasNoSuppressedExceptions();
        assertThat(store).isEmptyDirectory();
    }

    static class Aborts extends Calls {
        @Test
        @Override
        void test() {
            towers.on("buildTower").respond(201);
            assumeTrue(false);
        }
    }

    @Test
    void anAbortedTestStaysAbortedAndRecordsNothing() {
        assertThat(EngineRun.of(store, Aborts.class)
                        .passed(0)
                        .results()
                        .testEvents()
                        .aborted()
                        .count())
                .isOne();
        assertThat(store).isEmptyDirectory();
    }

    static class BreaksInBeforeAll {
        @Towers
        static ApiMock towers;

        @BeforeAll
        static void call() {
            new TowerClient(towers.url()).get("tall");
        }

        @Test
        void test() {}
    }

    static class WrongType {
        @Towers
        String towers;

        @Test
        void test() {}
    }

    static class MissingSpec {
        @Test
        void test(@ContractMock(provider = "tower-service", spec = "absent.yaml") ApiMock towers) {}
    }

    @Test
    void mistakesOutsideATestAreNamed() {
        assertThat(EngineRun.of(store, BreaksInBeforeAll.class).failure()).hasMessageContaining("GET /towers/tall");
        assertThat(EngineRun.of(store, WrongType.class).failure())
                .hasMessageContainingAll("WrongType.towers", "ApiMock");
        assertThat(EngineRun.of(store, MissingSpec.class).failure()).hasMessageContaining("absent.yaml");
        assertThat(EngineRun.of(store, Map.of("parley.record", "froze"), Swallows.class)
                        .failure())
                .hasMessageContainingAll("parley.record", "frozen");
    }
}
