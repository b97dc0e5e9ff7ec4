package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.StatefulMockClient.VALIDATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.fixture.http.replay.SequenceReplay;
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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        pass("test", client -> {
            String keep = client.create("/castles", "{'name': 'Keep'}");
            client.get(keep);
            client.get(client.create(keep + "/guards", "{'name': 'of " + keep + "', 'post': 700001}"));
            client.get("/castles?region=700001");
            client.send("DELETE", keep);
            client.send("GET", keep);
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
        pass("test", client -> {
            client.seed("/castles", "{'id': 1}");
            client.seed("/castles/1/rooms", "[{}, {}]");
            client.get("/castles/1/rooms?page_size=1&page_token="
                    + client.get("/castles/1/rooms?page_size=1")
                            .path("next_page_token")
                            .asText());
        });

        assertThat(replay(approveAll(), Map.of("listRooms", json("{'next_page_token': 'x/y'}"))))
                .containsExactly(
                        "GET /castles/1/rooms?page_size=1", "GET /castles/1/rooms?page_size=1&page_token=x%2Fy");
    }

    @Test
    void anActionOnWhatWasCreatedIsAStepAndAnotherIsNot() {
        pass("test", client -> {
            client.create("/castles", "{'name': 'Keep'}");
            for (String target : List.of("/castles/700001/siege", "/castles/5/siege")) {
                client.mockState
                        .trackSequence(RecordedInteraction.unstubbed(
                                VALIDATOR.validateRequest(Request.of("POST", target)), Response.of(202), List.of()))
                        .ifPresent(client.interactions::add);
            }
        });

        assertThat(replay(approveAll(), Map.of("createCastle", json("{'id': 8}"))))
                .containsExactlyInAnyOrder(
                        "POST /castles {'name':'Keep'}", "POST /castles/8/siege", "POST /castles/5/siege");
    }

    @Test
    void neitherASecondRunNorPollingMakesNewDrafts() {
        assertThat(pass("test", client -> reads(client, 1))).hasSize(2);
        assertThat(pass("test", client -> reads(client, 3))).isEmpty();
    }

    @Test
    void stepsThatDifferentRunsRecordedAgreeOnTheClientsRandomId() {
        pass("test", client -> client.send("PUT", "/banners/" + UUID.randomUUID(), "{}"));
        assertThat(pass("test", client -> {
                    String banner = "/banners/" + UUID.randomUUID();
                    client.send("PUT", banner, "{}");
                    client.get(banner);
                }))
                .hasSize(1);

        List<String> sent = replay(approveAll(), Map.of());
        assertThat(sent.get(1)).isEqualTo(sent.get(0).replace("PUT", "GET").replace(" {}", ""));
    }

    @Test
    void readingTheFirstOfTwoIsNotReadingTheSecond() {
        for (int which : List.of(0, 1)) {
            assertThat(pass("test " + which, client -> {
                        String keep = client.create("/castles", "{'name': 'Keep'}");
                        client.get(List.of(client.create(keep + "/rooms", "{}"), client.create(keep + "/rooms", "{}"))
                                .get(which));
                    }))
                    .hasSize(which == 0 ? 4 : 1);
        }
    }

    @Test
    void aStepIsNeverServedAndIsNotTheSameRequestOutsideItsSequence() {
        List<StoredFixture> steps = pass("test", client -> reads(client, 1));
        approveAll();
        RecordedInteraction plain = RecordedInteraction.unstubbed(
                        VALIDATOR.validateRequest(steps.get(1).request()),
                        steps.get(1).response(),
                        List.of())
                .expecting(ResponseExpectations.sameTypesAs(StatefulMockClient.json("{'name': ''}")));

        assertThat(steps)
                .allSatisfy(step -> assertThat(new MockFixtureMatcher(store(), "estates", VALIDATOR, Optional.empty())
                                .findResponse(VALIDATOR.validateRequest(step.request()), List.of()))
                        .isEmpty());
        assertThat(steps.get(1).expects()).containsOnlyKeys("$.name");
        assertThat(record("other", List.of(plain))).hasSize(1);
    }

    @Test
    void aStepThatIsAskedForAloneBringsThoseBeforeIt() {
        pass("test", client -> reads(client, 1));

        assertThat(replay(approveAll().subList(1, 2), Map.of("createCastle", json("{'id': 8}"))))
                .containsExactly("POST /castles {'name':'Keep'}", "GET /castles/8");
    }

    @Test
    void testsThatBeginAlikeAreReplayedApart() {
        pass("deletes", client -> client.send("DELETE", client.create("/castles", "{'name': 'Keep'}")));
        pass(
                "replaces",
                client -> client.send("PUT", client.create("/castles", "{'name': 'Keep'}"), "{'name': 'Fort'}"));

        assertThat(sequencesCovering(approveAll()))
                .hasSize(2)
                .allSatisfy(sequence -> assertThat(sequence.steps())
                        .extracting(StoredFixture::stepNumber)
                        .containsExactly(1, 2));
    }

    @Test
    void aStepWhoseEarlierOneIsNotApprovedCannotPass() throws IOException {
        List<StoredFixture> steps = pass("test", client -> reads(client, 1));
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
        pass("test", client -> reads(client, 1));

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
        Path file = Path.of(pass("test", client -> reads(client, 1)).get(1).location());
        Files.writeString(file, Files.readString(file).replace(old, edited));

        assertThatThrownBy(() -> Fixtures.open(folder).list())
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll(file.getFileName().toString(), key);
    }

    @Test
    void aStepThatIsRecordedAloneBringsItsHistory() {
        StatefulMockClient client = new StatefulMockClient();
        reads(client, 1);

        assertThat(record("", client.interactions.subList(1, 2)))
                .extracting(StoredFixture::operation)
                .containsExactly("createCastle", "getCastle");
    }

    @Test
    void pastItsLimitASequenceIsAnsweredButNotRecorded() {
        StatefulMockClient client = new StatefulMockClient();
        for (int i = 0; i <= SequenceRecorder.MAX_STEPS; i++) {
            client.create("/castles", "{'name': 'Keep'}");
        }

        assertThat(client.get("/castles?limit=999")).hasSize(SequenceRecorder.MAX_STEPS + 1);
        assertThat(client.interactions).hasSize(SequenceRecorder.MAX_STEPS);
    }

    private static void reads(StatefulMockClient client, int times) {
        String keep = client.create("/castles", "{'name': 'Keep'}");
        IntStream.range(0, times).forEach(i -> client.get(keep));
    }

    private static Response json(String text) {
        return Response.of(200).withBody("application/json", text.replace('\'', '"'));
    }

    private Store store() {
        return new FolderStore(folder);
    }

    /** As few sequences as are needed to include all these fixtures. */
    private List<SequenceReplay> sequencesCovering(List<StoredFixture> wanted) {
        List<StoredFixture> lastFirst = new ArrayList<>(wanted);
        lastFirst.sort(
                Comparator.comparingInt(StoredFixture::stepNumber).reversed().thenComparing(StoredFixture::id));
        List<SequenceReplay> sequences = new ArrayList<>();
        for (StoredFixture fixture : lastFirst) {
            if (sequences.stream().noneMatch(sequence -> sequence.steps().contains(fixture))) {
                sequences.add(SequenceReplay.containing(fixture, wanted, store()));
            }
        }
        sequences.sort(Comparator.comparing(sequence -> sequence.steps().get(0), StoredFixture.BY_PRIORITY));
        return sequences;
    }

    private List<StoredFixture> pass(String test, Consumer<StatefulMockClient> body) {
        StatefulMockClient client = new StatefulMockClient();
        body.accept(client);
        return record(test, client.interactions);
    }

    private List<StoredFixture> record(String test, List<RecordedInteraction> interactions) {
        return new FixtureRecorder(store(), VALIDATOR.project())
                .record(DraftFixtureFactory.capture(
                        new RecordingOrigin("estates", "1.0.0", "web", test, "run"),
                        interactions,
                        VALIDATOR.secrets()));
    }

    private List<StoredFixture> approveAll() {
        Fixtures fixtures = Fixtures.open(folder);
        fixtures.approve(fixtures.list(), "reviewer");
        return ReplayableFixture.approvedFixtures(store(), "estates");
    }

    private String obstacle() {
        List<StoredFixture> approved = ReplayableFixture.approvedFixtures(store(), "estates");
        return SequenceReplay.containing(approved.get(approved.size() - 1), approved, store())
                .blockedReason()
                .orElseThrow();
    }

    /** The requests that a provider with these responses would get. */
    private List<String> replay(List<StoredFixture> wanted, Map<String, Response> answers) {
        List<String> sent = new ArrayList<>();
        for (SequenceReplay sequence : sequencesCovering(wanted)) {
            assertThat(sequence.blockedReason()).isEmpty();
            for (StoredFixture step : sequence.steps()) {
                Request request = sequence.applyBindings(
                                ReplayableFixture.of(step, VALIDATOR.spec().operation(step.operation())))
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
