package dev.parley.junit5;

import static dev.parley.junit5.assertj.ContractAssertions.assertThat;
import static dev.parley.junit5.assertj.ContractAssertions.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.mock.ApiMock;
import dev.parley.spec.Spec;
import dev.parley.validation.Validator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssertionsTest {
    private ApiMock towers;

    @BeforeEach
    void buildATowerAndGetTwo(@TempDir Path store) {
        towers = ApiMock.builder("tower-service")
                .spec("towers.yaml")
                .setting("parley.store", store.toString())
                .start();
        TowerClient client = new TowerClient(towers.url());
        client.build("\"Spire\"");
        client.get(7);
        client.get(7);
        client.get(120);
    }

    @AfterEach
    void close() {
        towers.close();
    }

    @Test
    void whatHappenedPasses() {
        assertThat(towers)
                .received(call("buildTower").withBody(Map.of("name", "Spire")))
                .received(2, call("getTower").with("id", 7))
                .receivedInOrder(call("buildTower"), call("getTower").with("id", 120))
                .neverReceived(call("getTower").with("id", 8))
                .receivedNothingElse();

        assertThat(towers.exchanges().get(0)).conformsTo(towers.spec());
    }

    @Test
    void aMissShowsTheNearestCallAndWhatDiffers() {
        assertThatThrownBy(() -> assertThat(towers).received(call("getTower").with("id", 12)))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                Expected the mock of tower-service to receive getTower with id 12, but it did not.
                The nearest is call 4:
                  id  expected 12, got 120
                It got:
                  1. POST /towers  201  buildTower
                  2. GET /towers/7  200  getTower
                  3. GET /towers/7  200  getTower
                  4. GET /towers/120  200  getTower""");
    }

    @Test
    void aMissOfABodyOrHeaderNamesEachPlaceAndShowsNoSecret() {
        assertThatThrownBy(() -> assertThat(towers)
                        .received(call("buildTower")
                                .withHeader("Authorization", "Bearer hush-x")
                                .withHeader("X-Mood", "100%s")
                                .with("Idempotency-Key", "k")
                                .withBody(Map.of("name", "Keep", "gateCode", "hush-y"))))
                .hasMessageContainingAll(
                        "$.name  expected \"Keep\", got \"Spire\"",
                        "$.gateCode  expected a secret value, got another",
                        "header X-Mood  expected \"100%s\", got nothing")
                .hasMessageNotContaining(TowerClient.SECRET);
    }

    @Test
    void eachOtherMissMarksTheCallsThatItIsAbout() {
        assertThatThrownBy(() -> assertThat(towers).received(1, call("getTower").with("id", 7)))
                .hasMessageContainingAll("1 time, but it did 2 times", "> 2.", "> 3.", "  4.");
        assertThatThrownBy(() -> assertThat(towers).neverReceived(call("buildTower")))
                .hasMessageContaining("> 1.");
        assertThatThrownBy(() -> assertThat(towers).receivedInOrder(call("getTower"), call("buildTower")))
                .hasMessageContainingAll("buildTower after call 2", "> 2.");
        assertThatThrownBy(() -> assertThat(towers).receivedInOrder(call("buildTower"), call("buildTower")))
                .hasMessageContaining("after call 1");
        assertThatThrownBy(() -> assertThat(towers).received(call("getTower")).receivedNothingElse())
                .hasMessageContainingAll("1 more call", "> 1.");
    }

    @Test
    void aTypoCannotMakeNeverReceivedPass() {
        assertThat(List.of(
                        call("getTowr"),
                        call("getTower").with("di", 7),
                        call("buildTower").withBody(Map.of("nmae", "Spire"))))
                .allSatisfy(typo -> assertThatThrownBy(() -> assertThat(towers).neverReceived(typo))
                        .isInstanceOf(ParleyException.class)
                        .hasMessageContaining("nearest"));
    }

    @Test
    void anyExchangeIsJudgedByASpec() {
        Spec spec = towers.spec();
        Exchange nameless = new Exchange(
                Request.of("GET", "/towers/7"), Response.of(200).withBody("application/json", "{\"id\": 7}"));

        assertThat(nameless)
                .violates(spec, "required")
                .conformsTo(Validator.of(spec).warnOn("required"));
        assertThatThrownBy(() -> assertThat(nameless).conformsTo(spec))
                .hasMessageContainingAll("getTower", "$.name", "towers.yaml:");
        assertThatThrownBy(() -> assertThat(nameless).violates(spec, "type")).hasMessageContaining("breaks only");
    }

    @Test
    void anUnknownCodeIsSaidToBeOne() {
        assertThatThrownBy(() -> assertThat(towers.exchanges().get(0)).violates(towers.spec(), "requird"))
                .isInstanceOf(ParleyException.class)
                .hasMessageContainingAll("No rule has the code", "\"required\"");
    }
}
