package dev.parley.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FixtureTest extends CastleMockTest {

    private Fixture onlyFixture() {
        List<Fixture> all = Fixtures.open(store).list();
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    private void approve() {
        Fixtures.open(store).approve(List.of(onlyFixture()), "reviewer");
    }

    /** Simulates a fixture that holds a real provider's data. */
    private void approveChambordUnder(String state) throws IOException {
        castles.given(state);
        String madeUp = name(get("/castles/42"));
        castles.finish("test");
        Path file = store.resolve(
                "castle-service/fixtures/getCastle/" + onlyFixture().id() + ".json");
        Files.writeString(file, Files.readString(file).replace(madeUp, "Chambord"));
        approve();
    }

    @Test
    void anApprovedFixtureAnswersOnlyItsOwnRequestAndStates() throws IOException {
        approveChambordUnder("castle exists");

        assertThat(name(get("/castles/42"))).isNotEqualTo("Chambord");
        assertThat(name(get("/castles/42", "Parley-State", "castle exists"))).isEqualTo("Chambord");
        castles.given("castle exists");
        assertThat(name(get("/v1/castles/42"))).isEqualTo("Chambord");
        assertThat(name(get("/castles/43"))).isNotEqualTo("Chambord");
    }

    @Test
    void aStubIsLaidOverTheApprovedFixture() throws IOException {
        approveChambordUnder("castle exists");
        castles.given("castle exists").on("getCastle").respond(200, Map.of("yearBuilt", 1519));

        Response response = get("/castles/42");

        assertThat(name(response)).isEqualTo("Chambord");
        assertThat(json(response).get("yearBuilt").asInt()).isEqualTo(1519);
    }

    @Test
    void fixturesArePassedOverWhenSwitchedOffOrWhenDataIsVaried() throws IOException {
        approveChambordUnder("castle exists");

        for (MockBuilder other : List.of(
                builder().useFixtures(false), builder().seed(1), builder().minimal(true))) {
            restart(other);
            assertThat(name(get("/castles/42", "Parley-State", "castle exists")))
                    .isNotEqualTo("Chambord");
        }
    }

    @Test
    void approvingOneTestsStubChangesNoOtherTest() {
        castles.on("getCastle").respond(200, Map.of("name", "Chambord"));
        get("/castles/42");
        castles.finish("test");
        approve();

        assertThat(name(get("/castles/42"))).isNotEqualTo("Chambord");
    }

    @Test
    void aFixtureExpectsWhatWasStubbedAndNothingThatWasMadeUp() {
        castles.on("getCastle")
                .respond(200, Map.of("name", "Blois", "yearBuilt", 1498, "rooms", List.of(Map.of("floor", 2))))
                .header("ETag", "1")
                .header("Age", "0")
                .exactly("name", "rooms[*].floor", "Age");
        get("/castles/42");
        castles.finish("test");

        assertThat(onlyFixture().expects())
                .isEqualTo(Map.of(
                        "$.name", "exactly \"Blois\"",
                        "$.yearBuilt", "a number",
                        "$.rooms[*].floor", "exactly 2",
                        "header etag", "a value",
                        "header age", "exactly \"0\""));
    }

    @Test
    void aBrokenFixtureIsNotSkippedSilently() throws IOException {
        get("/castles/42");
        castles.finish("test");
        String file = onlyFixture().id() + ".json";
        Files.writeString(store.resolve("castle-service/fixtures/getCastle/" + file), "<<<<<<< HEAD\n{}\n");

        assertThat(get("/castles/42").status()).isEqualTo(501);
        assertThatThrownBy(() -> castles.finish("test")).hasMessageContainingAll(file, "merge conflict");
    }
}
