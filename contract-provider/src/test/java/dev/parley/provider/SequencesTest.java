package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.http.sequence.SequenceRecorder;
import dev.parley.internal.fixture.http.sequence.ServerIssuedValue;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.EngineTestKit;

/** A consumer created a tower, read it, deleted it and got a 404. The provider gives other ids than the mock did. */
@SuppressWarnings("unused") // Handlers are called by reflection.
class SequencesTest extends AbstractReplayTest {
    private static final List<String> SEQUENCE = List.of(
            "POST /castles/4/towers",
            "GET /castles/4/towers/real-1",
            "DELETE /castles/4/towers/real-1",
            "GET /castles/4/towers/real-1");
    private static final Set<String> TOWERS = ConcurrentHashMap.newKeySet();
    private static String url;

    private final AtomicInteger made = new AtomicInteger();
    private List<Fixture> steps;

    @BeforeEach
    void serve() {
        url = server.url();
        TOWERS.clear();
        server.responds(request -> {
            String id = request.method().equals("POST")
                    ? "real-" + made.incrementAndGet()
                    : request.path().replaceFirst(".*/", "");
            return switch (request.method()) {
                case "POST" -> TOWERS.add(id) ? tower(201, id) : Response.of(409);
                case "DELETE" -> Response.of(TOWERS.remove(id) ? 204 : 404);
                default -> TOWERS.contains(id) ? tower(200, id) : Response.of(404);
            };
        });
    }

    private static Response tower(int status, String id) {
        return RawServer.json(status, "{\"id\": \"" + id + "\"}");
    }

    private void record(Fixture.State... states) {
        OpenApiValidator validator =
                OpenApiValidator.of(OpenApiSpec.of(Spec.load("towers.yaml")), ProjectContext.ofProcess());
        BiFunction<String, Response, RecordedInteraction> call = (method, response) -> RecordedInteraction.unstubbed(
                validator.validateRequest(
                        Request.of(method, "/castles/4/towers" + (method.equals("POST") ? "" : "/mock-1"))),
                response,
                List.of(states));
        SequenceRecorder sequenceRecorder = new SequenceRecorder(validator.secrets());
        List<RecordedInteraction> interactions = Stream.of(
                        sequenceRecorder.recordWrite(
                                call.apply("POST", tower(201, "mock-1")),
                                List.of(new ServerIssuedValue("mock-1", "$.id", "", false))),
                        sequenceRecorder.recordRead(call.apply("GET", tower(200, "mock-1"))),
                        sequenceRecorder.recordWrite(call.apply("DELETE", Response.of(204)), List.of()),
                        sequenceRecorder.recordRead(call.apply("GET", Response.of(404))))
                .map(Optional::orElseThrow)
                .toList();
        steps = List.copyOf(new FixtureRecorder(contracts.store(), validator.project())
                .record(DraftFixtureFactory.capture(
                        new RecordingOrigin("castle-service", "1", "castle-client", "ClientTest.towers", "run"),
                        interactions,
                        validator.secrets())));
    }

    private ProviderVerifier.Builder approved(Fixture.State... states) {
        record(states);
        Fixtures.open(contracts.folder()).approve(steps, "reviewer");
        return contracts.verifier().spec("towers.yaml");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void stepsAreSentOnceAndInOrderWithRealIds(int threads) {
        assertThat(approved().parallel(threads).build().verify(url).passed()).isEqualTo(4);
        assertThat(server.lines()).isEqualTo(SEQUENCE);
    }

    @Test
    void aFilterBringsAlongTheStepsThatItsFixtureNeeds() {
        Verification verification =
                approved().onlyIds(steps.get(3).id()).build().verify(url);

        assertThat(verification).hasToString("1 passed, 0 failed, 3 skipped");
        assertThat(server.lines()).containsExactly(SEQUENCE.get(0), SEQUENCE.get(2), SEQUENCE.get(3));
    }

    @Test
    void aSequenceStaysInOneShard() {
        ProviderVerifier.Builder verifier = approved();

        assertThat(IntStream.rangeClosed(1, 5)
                        .map(shard ->
                                verifier.shard(shard, 5).build().verify(url).passed()))
                .containsExactlyInAnyOrder(0, 0, 0, 0, 4);
        assertThat(server.lines()).isEqualTo(SEQUENCE);
    }

    @Test
    void aFailedCreateFailsTheRestUnsentThoughA404WouldHaveMatched() {
        server.responds(request -> Response.of(404));

        Verification verification = approved().build().run(url);

        assertThat(verification.failed()).isEqualTo(4);
        assertThat(verification.results().get(3).message()).contains("was not sent", "expected 201, got 404");
        assertThat(server.requests).hasSize(1);
    }

    @Test
    void aStateIsSetUpOnceForAllStepsAndLaterStepsAreNotSeeded() {
        List<String> events = new ArrayList<>();

        approved(Fixture.State.of("castle exists"))
                .states(new Object() {
                    @State("castle exists")
                    Map<String, ?> exists(ProviderState state) {
                        events.add("set up");
                        state.cleanUp(() -> events.add("cleaned up after " + server.requests.size()));
                        return Map.of("castleId", "9");
                    }

                    @State(operation = "getTower")
                    void tower() {
                        events.add("seeded");
                    }
                })
                .build()
                .verify(url);

        assertThat(events).containsExactly("set up", "cleaned up after 4");
        assertThat(server.lines())
                .isEqualTo(SEQUENCE.stream()
                        .map(line -> line.replace("/4/", "/9/"))
                        .toList());
    }

    @Test
    void draftStepsArePreviewedAfterAnApprovedOne() {
        record();
        Fixtures.open(contracts.folder()).approve(steps.subList(0, 1), "reviewer");

        Verification verification =
                contracts.verifier().spec("towers.yaml").previewDrafts().build().verify(url);

        assertThat(verification.passed()).isEqualTo(1);
        assertThat(verification.previews()).hasSize(3).allMatch(ReplayResult::passed);
    }

    static class Wiping {
        @AfterEach
        void wipe() {
            TOWERS.clear();
        }

        @VerifyContracts(provider = "castle-service", spec = "towers.yaml")
        void honours(Replay replay) {
            replay.verify(url);
        }
    }

    @Test
    void aTestThatWipesItsDataAfterEachFixtureDoesNotCutASequence() {
        approved();

        EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(Wiping.class))
                .configurationParameter("parley.store", contracts.folder().toString())
                .execute()
                .testEvents()
                .assertStatistics(tests -> tests.succeeded(4));
        assertThat(server.lines()).isEqualTo(SEQUENCE);
    }
}
