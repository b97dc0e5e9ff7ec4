package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs users' test classes in the real engine. Surefire does not pick up the static classes by itself. */
@SuppressWarnings("unused") // Handlers are called by reflection.
class VerifyContractsTest extends AbstractReplayTest {
    /** JUnit logs a stack trace for what the tests here provoke on purpose. */
    private static final Logger CLOSING =
            Logger.getLogger("org.junit.jupiter.engine.execution.JupiterEngineExecutionContext");

    private static String url;
    private static Consumer<Replay> body;
    private static String failingStep;

    @BeforeEach
    void reset() {
        CLOSING.setLevel(Level.OFF);
        url = server.url();
        body = replay -> replay.verify(url);
        failingStep = "";
    }

    static class Plain {
        @State("castle exists")
        static Map<String, ?> castleExists() {
            return Map.of("id", 7);
        }

        @VerifyContracts(provider = "castle-service", spec = "castles.yaml")
        void honours(Replay replay) {
            body.accept(replay);
        }

        @AfterEach
        void afterEach() {
            assertThat(failingStep).isNotEqualTo("afterEach");
        }

        @AfterAll
        static void afterAll() {
            assertThat(failingStep).isNotEqualTo("afterAll");
        }
    }

    private EngineExecutionResults run(Class<?> type, String... settings) {
        EngineTestKit.Builder engine = EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(type))
                .configurationParameter("parley.store", contracts.folder().toString())
                .configurationParameter("parley.version", "1");
        for (int i = 0; i < settings.length; i += 2) {
            engine.configurationParameter(settings[i], settings[i + 1]);
        }
        return engine.execute();
    }

    private static List<Throwable> failures(EngineExecutionResults results) {
        return results.allEvents()
                .failed()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow())
                .toList();
    }

    @Test
    void eachApprovedFixtureIsATestInPriorityOrderAlsoWhenJUnitRunsInParallel() {
        Fixture low = contracts.castle("1");
        Fixture high =
                Fixtures.open(contracts.folder()).setPriority(contracts.castle("42", TestContractStore.EXISTS), 5);
        contracts.draft(Request.of("GET", "/castles/3"), Response.of(404), "{}");
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        body = body.andThen(replay -> threads.add(Thread.currentThread()));

        EngineExecutionResults results = run(
                Plain.class,
                "junit.jupiter.execution.parallel.enabled",
                "true",
                "junit.jupiter.execution.parallel.mode.default",
                "concurrent");

        assertThat(results.testEvents()
                        .succeeded()
                        .map(event -> event.getTestDescriptor().getDisplayName()))
                .containsExactly(
                        "castle-client: getCastle given \"castle exists\" returns 200 [" + high.id() + "]",
                        "castle-client: getCastle returns 200 [" + low.id() + "]");
        assertThat(server.lines()).containsExactly("GET /castles/7", "GET /castles/1");
        assertThat(threads).hasSize(1);
        assertThat(contracts.result("1", high)).contains(true);
    }

    @Test
    void aMethodThatNeverVerifiesFailsAndStoresNothing() {
        Fixture fixture = contracts.castle("42");
        body = replay -> replay.header("Authorization", "Bearer t");

        assertThat(failures(run(Plain.class))).singleElement().asString().contains("call replay.verify(url)");
        assertThat(contracts.result("1", fixture)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"swallowed", "tried again", "skipped"})
    void aFailureCannotBeHidden(String how) {
        Fixture fixture = contracts.castle("42");
        server.responds(request -> RawServer.json(200, server.requests.size() == 1 ? "{}" : TestContractStore.CASTLE));
        body = replay -> {
            assertThatThrownBy(() -> replay.verify(url)).isInstanceOf(AssertionError.class);
            assumeTrue(!how.equals("skipped"));
            if (how.equals("tried again")) {
                replay.verify(url);
            }
        };

        assertThat(failures(run(Plain.class))).singleElement().asString().contains("castle-service broke");
        assertThat(contracts.result("1", fixture)).contains(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"test", "afterEach", "afterAll"})
    void aPassIsNotStoredIfSomethingFailsAfterwards(String step) {
        Fixture fixture = contracts.castle("42");
        failingStep = step;
        body = body.andThen(replay -> assertThat(failingStep).isNotEqualTo("test"));

        assertThat(failures(run(Plain.class))).hasSize(1);
        assertThat(contracts.result("1", fixture)).contains(false);
    }

    @Test
    void aProviderThatIsDownIsAnErrorRatherThanAFailureAndStoresNothing() throws IOException {
        Fixture fixture = contracts.castle("42");
        server.close();

        assertThat(failures(run(Plain.class))).singleElement().isInstanceOf(ParleyException.class);
        assertThat(contracts.result("1", fixture)).isEmpty();
    }

    @Test
    void resultsThatCannotBeStoredFailTheRun() throws IOException {
        contracts.castle("42");
        Files.writeString(contracts.folder().resolve("castle-service/results"), "in the way");

        assertThat(failures(run(Plain.class)))
                .singleElement()
                .satisfies(failure -> assertThat(failure).hasStackTraceContaining("Cannot write to the store"));
    }

    @Test
    void noFixturesFailUnlessAllowedAndThenShowAsSkipped() {
        assertThat(failures(run(Plain.class))).singleElement().asString().contains("Nothing was verified");

        EngineExecutionResults allowed = run(Plain.class, "parley.allowEmpty", "true");
        assertThat(failures(allowed)).isEmpty();
        allowed.testEvents().assertStatistics(tests -> tests.skipped(1).succeeded(0));
    }

    @Test
    void skippedFixturesHaveNoResultAndSkippingAllFails() {
        Fixture skipped = contracts.castle("1");
        body = replay -> {
            assumeTrue(!replay.fixture().id().equals(skipped.id()));
            replay.verify(url);
        };
        assertThat(failures(run(Plain.class))).singleElement().asString().contains("every fixture was skipped");

        contracts.castle("2");
        assertThat(failures(run(Plain.class))).isEmpty();
        assertThat(contracts.result("1", skipped)).isEmpty();
    }

    @Test
    void aBrokenFixtureFailsTheMethod() throws IOException {
        Fixture fixture = contracts.castle("42");
        contracts.edit(fixture, "\"formatVersion\": 1", "\"formatVersion\": 99");

        assertThat(failures(run(Plain.class, "parley.allowEmpty", "true")))
                .singleElement()
                .asString()
                .contains(fixture.id() + ".json");
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class Outer {
        final List<String> ran = new ArrayList<>();

        @State({"outer", "inner", "object"})
        void outer() {
            ran.add("outer");
        }

        @Nested
        class Inner {
            @BeforeEach
            void prepare(Replay replay) {
                replay.states(new Object() {
                    @State("object")
                    void object() {
                        ran.add("object");
                    }
                });
            }

            @State({"inner", "object"})
            void inner() {
                ran.add("inner");
            }

            @VerifyContracts(provider = "castle-service", spec = "castles.yaml", version = "2")
            void honours(Replay replay) {
                replay.changeRequest(request -> request.withHeader("Ran", ran.toString()))
                        .query("q", "1")
                        .cookie("c", "2")
                        .basePath("/v2")
                        .verify(url);
            }
        }
    }

    @Test
    void aNestedClassUsesTheNearestHandlerAndTheAnnotationsVersion() {
        Fixture fixture = contracts.castle(
                "42", Fixture.State.of("outer"), Fixture.State.of("inner"), Fixture.State.of("object"));

        assertThat(failures(run(Outer.class))).isEmpty();
        assertThat(server.lines()).containsExactly("GET /v2/castles/42?q=1");
        assertThat(server.requests.get(0).headers().all("Ran")).containsExactly("[outer, inner, object]");
        assertThat(contracts.result("2", fixture)).contains(true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDraftThatWouldFailShowsAsSkippedAndFailsNothing(boolean isHidden) {
        contracts.castle("1");
        Fixture draft = contracts.draft(Request.of("GET", "/castles/3"), Response.of(404), "{}");
        body = isHidden ? replay -> failingStep = String.valueOf(catchThrowable(() -> replay.verify(url))) : body;

        EngineExecutionResults results = run(Plain.class, "parley.previewDrafts", "true");

        assertThat(failures(results)).isEmpty();
        results.testEvents().assertStatistics(tests -> tests.succeeded(1).aborted(1));
        assertThat(contracts.preview(draft)).contains("would fail on 1: status expected 404, got 200");
        assertThat(contracts.result("1", draft)).isEmpty();
    }

    @Test
    void draftsAloneVerifyNothing() {
        contracts.draft(Request.of("GET", "/castles/3"), RawServer.json(200, TestContractStore.CASTLE), "{}");

        assertThat(failures(run(Plain.class, "parley.previewDrafts", "true")))
                .singleElement()
                .asString()
                .contains("only drafts");
    }

    static class Split {
        @VerifyContracts(
                provider = "castle-service",
                spec = "castles.yaml",
                onlyOperations = "getCastle",
                proposeFixtures = true)
        void one(Replay replay) {
            replay.verify(url);
        }

        @Nested
        class Lists {
            @VerifyContracts(provider = "castle-service", spec = "castles.yaml", onlyOperations = "listCastles")
            void other(Replay replay) {
                replay.verify(url);
            }
        }
    }

    @Test
    void filteredMethodsAddUpToOneReportAndOneThreshold(@TempDir Path reports) {
        contracts.castle("1");
        contracts.approved(Request.of("GET", "/castles"), RawServer.json(200, "[]"), "[]");
        server.responds(
                request -> RawServer.json(200, request.path().equals("/castles") ? "[]" : TestContractStore.CASTLE));

        EngineExecutionResults results =
                run(Split.class, "parley.minCoverage", "33", "parley.reportDir", reports.toString());

        assertThat(failures(results)).isEmpty();
        results.testEvents().assertStatistics(tests -> tests.succeeded(2).skipped(2));
        assertThat(reports.resolve("parley-castle-service.json")).content().contains("\"passed\": 2", "\"skipped\": 0");
        assertThat(Fixtures.open(contracts.folder()).list())
                .filteredOn(fixture -> fixture.source() == Fixture.Source.PROVIDER)
                .hasSize(1);
        assertThat(failures(run(Split.class, "parley.minCoverage", "34")))
                .singleElement()
                .asString()
                .contains("2 of 6 responses");
    }

    @Test
    void anEmptyShardIsSkippedButAFilterThatMatchesNothingFails() {
        contracts.castle("1");

        EngineExecutionResults shard = run(Plain.class, "parley.shard", "1/999999");

        assertThat(failures(shard)).isEmpty();
        shard.testEvents().assertStatistics(tests -> tests.succeeded(0).skipped(1));
        assertThat(failures(run(Plain.class, "parley.only.consumer", "nobody"))).hasSize(1);
    }

    static class AtOnce {
        @Execution(ExecutionMode.CONCURRENT)
        @VerifyContracts(provider = "castle-service", spec = "castles.yaml")
        void honours(Replay replay) {
            replay.verify(url);
        }
    }

    @Test
    void aMethodThatAsksForItReplaysInParallel() {
        contracts.castle("1");
        contracts.castle("2");
        CountDownLatch together = new CountDownLatch(2);
        server.follows((request, out) -> {
            together.countDown();
            together.await();
            out.write(RawServer.serialize(RawServer.json(200, TestContractStore.CASTLE)));
        });

        run(
                        AtOnce.class,
                        "junit.jupiter.execution.parallel.enabled",
                        "true",
                        "junit.jupiter.execution.parallel.config.strategy",
                        "fixed",
                        "junit.jupiter.execution.parallel.config.fixed.parallelism",
                        "3")
                .testEvents()
                .assertStatistics(tests -> tests.succeeded(2));
    }

    @Test
    void verifyWithoutAUrlSaysWhatItNeeds() {
        contracts.castle("1");
        body = Replay::verify;

        assertThat(failures(run(Plain.class))).singleElement().asString().contains("needs contract-spring");
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Twice {
        @VerifyContracts(provider = "castle-service", spec = "castles.yaml")
        void first(Replay replay) {
            replay.verify(url);
        }

        @VerifyContracts(provider = "castle-service", spec = "castles.yaml")
        void second(Replay replay) {
            replay.verify(url);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onePassDoesNotUndoAnotherMethodsFailure(int failing) {
        Fixture fixture = contracts.castle("42");
        server.responds(
                request -> RawServer.json(200, server.requests.size() == failing ? "{}" : TestContractStore.CASTLE));

        assertThat(failures(run(Twice.class))).hasSize(1);
        assertThat(contracts.result("1", fixture)).contains(false);
    }
}
