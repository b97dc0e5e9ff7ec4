package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.Estate.CHECKER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.replay.FixtureSequence;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.http.sequence.SequenceRecorder;
import dev.parley.internal.fixture.http.serving.MockFixtureMatcher;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceTest {
    @TempDir
    Path folder;

    @Test
    void theProvidersIdsAreCarriedIntoPathsQueriesAndBodies() {
        pass("test", estate -> {
            String keep = estate.create("/castles", "{'name': 'Keep'}");
            estate.get(keep);
            estate.get(estate.create(keep + "/guards", "{'name': 'of " + keep + "', 'post': 700001}"));
            estate.get("/castles?region=700001");
            estate.send("DELETE", keep);
            estate.send("GET", keep);
        });

        assertThat(replay(
                        approveAll(),
                        Map.of(
                                "createCastle",
                                json("{'id': 8}"),
                                "hireGuard",
                                Response.of(201).withHeader("Location", "http://real.test/guards/G-0009"))))
                .contains("GET /guards/G-0009", "GET /castles?region=8")
                .startsWith(
                        "POST /castles {'name':'Keep'}",
                        "GET /castles/8",
                        "POST /castles/8/guards {'name':'of /castles/8','post':8}")
                .endsWith("DELETE /castles/8", "GET /castles/8")
                .hasSize(7);
    }

    @Test
    void aCursorIsCarriedToo() {
        pass("test", estate -> {
            estate.seed("/castles", "{'id': 1}");
            estate.seed("/castles/1/rooms", "[{}, {}]");
            estate.get("/castles/1/rooms?page_size=1&page_token="
                    + estate.get("/castles/1/rooms?page_size=1")
                            .path("next_page_token")
                            .asText());
        });

        assertThat(replay(approveAll(), Map.of("listRooms", json("{'next_page_token': 'x/y'}"))))
                .containsExactly(
                        "GET /castles/1/rooms?page_size=1", "GET /castles/1/rooms?page_size=1&page_token=x%2Fy");
    }

    @Test
    void anActionOnWhatWasCreatedIsAStepAndAnotherIsNot() {
        pass("test", estate -> {
            estate.create("/castles", "{'name': 'Keep'}");
            for (String target : List.of("/castles/700001/siege", "/castles/5/siege")) {
                estate.mockState
                        .trackSequence(RecordedInteraction.unstubbed(
                                CHECKER.validateRequest(Request.of("POST", target)), Response.of(202), List.of()))
                        .ifPresent(estate.interactions::add);
            }
        });

        assertThat(replay(approveAll(), Map.of("createCastle", json("{'id': 8}"))))
                .containsExactlyInAnyOrder(
                        "POST /castles {'name':'Keep'}", "POST /castles/8/siege", "POST /castles/5/siege");
    }

    @Test
    void neitherASecondRunNorPollingMakesNewDrafts() {
        assertThat(pass("test", estate -> reads(estate, 1))).hasSize(2);
        assertThat(pass("test", estate -> reads(estate, 3))).isEmpty();
    }

    @Test
    void stepsThatDifferentRunsRecordedAgreeOnTheClientsRandomId() {
        pass("test", estate -> estate.send("PUT", "/banners/" + UUID.randomUUID(), "{}"));
        assertThat(pass("test", estate -> {
                    String banner = "/banners/" + UUID.randomUUID();
                    estate.send("PUT", banner, "{}");
                    estate.get(banner);
                }))
                .hasSize(1);

        List<String> sent = replay(approveAll(), Map.of());
        assertThat(sent.get(1)).isEqualTo(sent.get(0).replace("PUT", "GET").replace(" {}", ""));
    }

    @Test
    void readingTheFirstOfTwoIsNotReadingTheSecond() {
        for (int which : List.of(0, 1)) {
            assertThat(pass("test " + which, estate -> {
                        String keep = estate.create("/castles", "{'name': 'Keep'}");
                        estate.get(List.of(estate.create(keep + "/rooms", "{}"), estate.create(keep + "/rooms", "{}"))
                                .get(which));
                    }))
                    .hasSize(which == 0 ? 4 : 1);
        }
    }

    @Test
    void aStepIsNeverServedAndIsNotTheSameRequestOutsideItsSequence() {
        List<StoredFixture> steps = pass("test", estate -> reads(estate, 1));
        approveAll();
        RecordedInteraction plain = RecordedInteraction.unstubbed(
                        CHECKER.validateRequest(steps.get(1).request()),
                        steps.get(1).response(),
                        List.of())
                .expecting(ResponseExpectations.sameTypesAs(Estate.json("{'name': ''}")));

        assertThat(steps)
                .allSatisfy(step -> assertThat(new MockFixtureMatcher(store(), "estates", CHECKER)
                                .findResponse(CHECKER.validateRequest(step.request()), List.of()))
                        .isEmpty());
        assertThat(steps.get(1).expects()).containsOnlyKeys("$.name");
        assertThat(record("other", List.of(plain))).hasSize(1);
    }

    @Test
    void aStepThatIsAskedForAloneBringsThoseBeforeIt() {
        pass("test", estate -> reads(estate, 1));

        assertThat(replay(approveAll().subList(1, 2), Map.of("createCastle", json("{'id': 8}"))))
                .containsExactly("POST /castles {'name':'Keep'}", "GET /castles/8");
    }

    @Test
    void testsThatBeginAlikeAreReplayedApart() {
        pass("deletes", estate -> estate.send("DELETE", estate.create("/castles", "{'name': 'Keep'}")));
        pass(
                "replaces",
                estate -> estate.send("PUT", estate.create("/castles", "{'name': 'Keep'}"), "{'name': 'Fort'}"));

        assertThat(FixtureSequence.covering(approveAll(), store()))
                .hasSize(2)
                .allSatisfy(sequence -> assertThat(sequence.steps())
                        .extracting(StoredFixture::stepNumber)
                        .containsExactly(1, 2));
    }

    @Test
    void aStepWhoseEarlierOneIsNotApprovedCannotPass() throws IOException {
        List<StoredFixture> steps = pass("test", estate -> reads(estate, 1));
        Fixtures fixtures = Fixtures.open(folder);
        Path first = Path.of(steps.get(0).location());

        fixtures.approve(List.of(steps.get(1)), "reviewer");
        assertThat(obstacle())
                .contains(
                        "is a draft", "parley fixtures approve " + steps.get(0).id());
        fixtures.reject(List.of(steps.get(0)), "");
        assertThat(obstacle()).contains("is rejected");
        fixtures.approve(List.of(steps.get(0)), "reviewer");
        Files.writeString(first, Files.readString(first).replace("Keep", "Fort"));
        assertThat(obstacle()).contains("not as it was approved");
        Files.delete(first);
        assertThat(obstacle()).contains("is missing");
    }

    @Test
    void anAnswerWithoutTheIdStopsTheStepThatNeedsIt() {
        pass("test", estate -> reads(estate, 1));

        assertThatThrownBy(() -> replay(approveAll(), Map.of("createCastle", json("{}"))))
                .hasMessageContaining("needs the value at $.id of step 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "step": 2      | "step": 0      | step
            "step": 1      | "step": 2      | step
            "after"        | "afetr"        | after
            "from": "$.id" | "from": "id"   | from
            "700001",      | 700001,        | value
            """)
    void aSequenceThatWasEditedBadlyIsNamedWithItsFile(String old, String edited, String key) throws IOException {
        Path file = Path.of(pass("test", estate -> reads(estate, 1)).get(1).location());
        Files.writeString(file, Files.readString(file).replace(old, edited));

        assertThatThrownBy(() -> Fixtures.open(folder).list())
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll(file.getFileName().toString(), key);
    }

    @Test
    void aStepThatIsRecordedAloneBringsItsHistory() {
        Estate estate = new Estate();
        reads(estate, 1);

        assertThat(record("", estate.interactions.subList(1, 2)))
                .extracting(StoredFixture::operation)
                .containsExactly("createCastle", "getCastle");
    }

    @Test
    void pastItsLimitASequenceIsAnsweredButNotRecorded() {
        Estate estate = new Estate();
        for (int i = 0; i <= SequenceRecorder.MAX_STEPS; i++) {
            estate.create("/castles", "{'name': 'Keep'}");
        }

        assertThat(estate.get("/castles?limit=999")).hasSize(SequenceRecorder.MAX_STEPS + 1);
        assertThat(estate.interactions).hasSize(SequenceRecorder.MAX_STEPS);
    }

    private static void reads(Estate estate, int times) {
        String keep = estate.create("/castles", "{'name': 'Keep'}");
        IntStream.range(0, times).forEach(i -> estate.get(keep));
    }

    private static Response json(String text) {
        return Response.of(200).withBody("application/json", text.replace('\'', '"'));
    }

    private Store store() {
        return new FolderStore(folder);
    }

    private List<StoredFixture> pass(String test, Consumer<Estate> body) {
        Estate estate = new Estate();
        body.accept(estate);
        return record(test, estate.interactions);
    }

    private List<StoredFixture> record(String test, List<RecordedInteraction> interactions) {
        return new FixtureRecorder(store(), CHECKER.secrets())
                .record(new RecordingOrigin("estates", "1.0.0", "web", test, "run"), interactions);
    }

    private List<StoredFixture> approveAll() {
        Fixtures fixtures = Fixtures.open(folder);
        fixtures.approve(fixtures.list(), "reviewer");
        return ReplayableFixture.approvedFixtures(store(), "estates");
    }

    private String obstacle() {
        List<StoredFixture> approved = ReplayableFixture.approvedFixtures(store(), "estates");
        return FixtureSequence.containing(approved.get(approved.size() - 1), approved, store())
                .blockedReason()
                .orElseThrow();
    }

    /** The requests that a provider with these answers would get. */
    private List<String> replay(List<StoredFixture> wanted, Map<String, Response> answers) {
        List<String> sent = new ArrayList<>();
        for (FixtureSequence sequence : FixtureSequence.covering(wanted, store())) {
            assertThat(sequence.blockedReason()).isEmpty();
            for (StoredFixture step : sequence.steps()) {
                Request request = sequence.applyBindings(
                                ReplayableFixture.of(step, CHECKER.spec().operation(step.operation())))
                        .request();
                sent.add((request.method() + " " + request.target() + " "
                                + request.bodyText().replace('"', '\''))
                        .strip());
                sequence.recordResponse(step, answers.getOrDefault(step.operation(), Response.of(204)));
            }
        }
        return sent;
    }
}
