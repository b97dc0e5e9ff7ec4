package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters, shards and parallel replay. */
@SuppressWarnings("unused") // Handlers are called by reflection.
class ChoosingFixturesTest extends AbstractReplayTest {
    private static final Object NO_OP = new Object() {
        @State(State.ANY)
        void nothing() {}
    };

    private Fixture plain;
    private Fixture given;
    private Fixture list;

    @BeforeEach
    void approveThree() {
        plain = contracts.castle("1");
        given = contracts.castle("2", Fixture.State.of("old, but standing"));
        list = contracts.approved(Request.of("GET", "/castles"), RawServer.json(200, "[]"), "[]");
        server.responds(
                request -> RawServer.json(200, request.path().equals("/castles") ? "[]" : TestContractStore.CASTLE));
    }

    private ProviderVerifier.Builder verifier() {
        return contracts.verifier().states(NO_OP).version("1");
    }

    private List<Fixture> replayed(ProviderVerifier.Builder verifier) {
        return verifier.build().verify(server.url()).results().stream()
                .map(ReplayResult::fixture)
                .toList();
    }

    @Test
    void eachFilterChoosesItsFixturesAndTogetherTheyNarrow() {
        assertThat(replayed(verifier().onlyConsumers("castle-client"))).hasSize(3);
        assertThat(replayed(verifier().onlyOperations("getCastle"))).containsExactlyInAnyOrder(plain, given);
        assertThat(replayed(verifier().onlyOperations("GET /castles"))).containsExactly(list);
        assertThat(replayed(verifier().onlyStates("old, but standing"))).containsExactly(given);
        assertThat(replayed(verifier().onlyIds(plain.id().substring(0, 8), list.id())))
                .containsExactlyInAnyOrder(plain, list);
        assertThat(replayed(verifier().onlyIds(plain.id(), list.id()).onlyOperations("getCastle")))
                .containsExactly(plain);
    }

    @Test
    void aFixtureThatIsLeftOutIsNotSentNotPassedAndHasNoResult() {
        Verification verification = verifier().onlyIds(plain.id()).build().verify(server.url());

        assertThat(verification).hasToString("1 passed, 0 failed, 2 skipped");
        assertThat(server.lines()).containsExactly("GET /castles/1");
        assertThat(contracts.result("1", plain)).contains(true);
        assertThat(contracts.result("1", given)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parley.only.consumer | castle-clint | \"castle-client\"",
                "parley.only.operation | getCastle,getCastel | operation \"getCastel\"",
                "parley.only.operation | createCastle | operation \"createCastle\"",
                "parley.only.state | ruined | state \"ruined\"",
                "parley.only.id | xyz | id \"xyz\"",
                "parley.only.id | , | Widen the filters",
                "parley.shard | 0/2 | not \"0/2\"",
                "parley.shard | 3/2 | not \"3/2\"",
                "parley.shard | half | not \"half\"",
                "parley.parallel | 0 | from 1 to 64",
                "parley.parallel | true | from 1 to 64",
                "parley.previewDrafts | yes | true or false",
                "parley.wait | soon | number of seconds",
                "parley.waitFor | health | such as /health",
                "parley.minCoverage | 101 | from 0 to 100",
                "parley.minCoverage | 0.8 | Write 80%"
            })
    void aBadChoiceFailsBeforeAnythingIsSentEvenIfEmptyRunsAreAllowed(String key, String value, String message) {
        assertThatThrownBy(() ->
                        replayed(verifier().setting("parley.allowEmpty", "true").setting(key, value)))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(message);
        assertThat(server.requests).isEmpty();
    }

    @Test
    void filtersThatOnlyMatchApartOrAreBlankFail() {
        assertThatThrownBy(
                        () -> replayed(verifier().onlyOperations("listCastles").onlyIds(plain.id())))
                .hasMessageContaining("Widen the filters");
        assertThatThrownBy(() -> verifier().onlyConsumers(" ")).isInstanceOf(ParleyException.class);
        assertThatThrownBy(() -> verifier().onlyConsumers()).isInstanceOf(ParleyException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void shardsReplayEachFixtureOnceBetweenThemAndTheirResultsAddUp(int count) {
        List<Fixture> all = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            all.addAll(replayed(verifier().shard(number, count)));
        }

        assertThat(all)
                .containsExactlyInAnyOrder(plain, given, list)
                .allSatisfy(
                        fixture -> assertThat(contracts.result("1", fixture)).contains(true));
    }

    @Test
    void aParallelRunHasItsCallsInFlightTogetherAndKeepsTheOrderOfItsResults() {
        List<Fixture> inOrder = replayed(verifier());
        CountDownLatch together = new CountDownLatch(3);
        server.follows((request, out) -> {
            together.countDown();
            together.await();
            out.write(RawServer.serialize(
                    RawServer.json(200, request.path().equals("/castles") ? "[]" : TestContractStore.CASTLE)));
        });

        assertThat(replayed(verifier().parallel(3))).isEqualTo(inOrder);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void eachResponseIsJudgedAgainstItsOwnFixtureAndAFaultyOneStopsNothing(int threads) {
        for (int id = 10; id < 40; id++) {
            contracts.castle(Integer.toString(id));
        }
        Fixtures.open(contracts.folder()).deprecate(List.of(given, list), "");
        server.follows((request, out) -> {
            switch (request.path()) {
                case "/castles/11" -> out.close();
                case "/castles/22" -> out.write(RawServer.serialize(RawServer.json(200, "{\"name\": ")));
                case "/castles/33" ->
                    out.write(RawServer.serialize(Response.of(200).withBody("text/html", "<p>")));
                default -> out.write(RawServer.serialize(RawServer.json(200, TestContractStore.CASTLE)));
            }
        });

        List<ReplayResult> results =
                contracts.verifier().parallel(threads).build().run(server.url()).results();

        assertThat(results)
                .hasSize(31)
                .isSortedAccordingTo(
                        Comparator.comparing(result -> result.fixture().id()));
        assertThat(results)
                .filteredOn(result -> !result.passed())
                .extracting(result -> result.fixture().request().path())
                .containsExactlyInAnyOrder("/castles/11", "/castles/22", "/castles/33");
    }
}
