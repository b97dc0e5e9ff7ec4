package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.validation.Violation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhatReplayChecksTest extends AbstractReplayTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a renamed field            | 200 | application/json | {"title": "A", "yearBuilt": 1}               | $.name
            a retyped field            | 200 | application/json | {"name": "A", "yearBuilt": "1519"}           | $.yearBuilt
            a null field               | 200 | application/json | {"name": null, "yearBuilt": 1}               | $.name
            a value outside its enum   | 200 | application/json | {"name": "A", "yearBuilt": 1, "style": "x"}  | $.style
            a stubbed optional missing | 200 | application/json | {"name": "A"}                                | $.yearBuilt
            an empty body              | 200 | application/json | ''                                           | body
            a body that is not JSON    | 200 | application/json | {"name"                                      | body
            another declared status    | 202 | application/json | {"name": "A", "yearBuilt": 1}                | status
            an undeclared status       | 500 | application/json | {"name": "A", "yearBuilt": 1}                | status
            another media type         | 200 | text/plain       | {"name": "A", "yearBuilt": 1}                | header Content-Type
            another declared type      | 200 | text/html        | <p>A</p>                                     | body
            """)
    void failsOn(String what, int status, String type, String body, String place) {
        contracts.castle("42");
        server.responds(request -> Response.of(status).withBody(type, body));

        ReplayResult result = replay(contracts.verifier());

        assertThat(result.passed()).isFalse();
        assertThat(result.violations()).extracting(Violation::place).containsOnlyOnce(place);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an added field                        | {"name": "Chambord", "yearBuilt": 1519, "towers": 6}
            other values of the same type         | {"name": "Blois", "style": "renaissance", "yearBuilt": 1, "motto": ""}
            a missing optional nobody asked for   | {"name": "Chambord", "yearBuilt": 1519}
            """)
    void passesOn(String what, String body) {
        contracts.castle("42");
        server.responds(request -> Response.of(200).withBody("application/json; charset=utf-8", body));

        assertThat(contracts.verifier().build().verify(server.url()).passed()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{"name": "A", "motto": "m"}, {"name": "B", "motto": "m"}, {"name": 3, "motto": "m"}] | $[2].name
            [{"name": "A", "motto": "m"}, {"name": "B"}]                                          | $[1].motto
            []                                                                                    | $
            """)
    void everyElementOfAnArrayCountsAndAnEmptyOneMeetsNothing(String body, String place) {
        contracts.approved(
                Request.of("GET", "/castles"),
                RawServer.json(200, "[" + TestContractStore.CASTLE + "]"),
                "[{\"motto\": \"m\"}]");
        server.responds(request -> RawServer.json(200, body));

        assertThat(replay(contracts.verifier()).violations())
                .extracting(Violation::place)
                .containsExactly(place);
    }

    @Test
    void aFailureNamesEveryMismatchWhoNeedsItTheFileAndHowToRepeatIt() {
        Fixture fixture = contracts.castle("42");
        server.responds(request -> RawServer.json(200, "{\"yearBuilt\": 1519, \"motto\": 7}"));

        assertThat(failure(contracts.verifier())).isEqualTo("""
                castle-service broke a fixture that castle-client relies on
                  GET /castles/42
                  $.name     expected a string, but it is missing  (stubbed in ClientTest.test0, required)
                  $.motto    expected a string, got 7              (castles.yaml:59, type)
                  fixture    %s
                  repeat it  curl %s/castles/42""".formatted(fixture.location(), server.url()));
    }

    @Test
    void aBodyThatBothServiceAndSpecHaveDroppedIsMissed() {
        contracts.approved(Request.of("GET", "/castles"), RawServer.json(200, "[]"), "{}");
        server.responds(request -> Response.of(200));

        assertThat(failure(contracts
                        .verifier()
                        .spec(TestContractStore.spec(
                                "description: Castles\n          content:",
                                "description: Castles\n          x-content:"))))
                .contains("expected application/json, but it is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/castles/{id}:\n    put:", "/forts/{id}:\n    get:"})
    void aFixtureWhoseOperationIsGoneFailsThoughTheServiceStillResponds(String moved) {
        contracts.castle("42");

        assertThat(failure(contracts.verifier().spec(TestContractStore.spec("/castles/{id}:\n    get:", moved))))
                .contains("expected getCastle at GET /castles/42", "parley fixtures deprecate");
    }

    @Test
    void anOperationThatOnlyChangedItsIdStillPasses() {
        contracts.castle("42");

        assertThat(replay(contracts.verifier().spec(TestContractStore.spec("getCastle", "findCastle")))
                        .passed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maximum: 100             | maximum: 10                                        | request query parameter limit
            name: owner,             | name: owner, required: true,                       | request query parameter owner
            operationId: listCastles | operationId: listCastles;      security: [{bearer: []}] | request credentials
            """)
    void aRequestThatTheSpecNoLongerAllowsFailsThoughTheServiceStillResponds(String old, String now, String place) {
        contracts.approved(Request.of("GET", "/castles?limit=50"), RawServer.json(200, "[]"), "{}");
        server.responds(request -> RawServer.json(200, "[]"));

        ReplayResult result = replay(contracts
                .verifier()
                .header("Authorization", "Bearer fresh")
                .spec(TestContractStore.spec(old, now.replace(';', '\n'))));

        assertThat(result.passed()).isFalse();
        assertThat(result.violations()).extracting(Violation::place).containsExactly(place);
    }

    @Test
    void aFixtureEditedSinceItsApprovalFailsUnsent() throws IOException {
        contracts.edit(contracts.castle("42"), "/castles/42", "/castles/43");

        assertThat(failure(contracts.verifier())).contains("is not as it was approved", "parley fixtures approve");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void aBrokenFixtureStopsTheRunAndIsNamed() throws IOException {
        contracts.castle("1");
        Fixture broken = contracts.castle("2");
        contracts.edit(broken, "  \"expects\"", "<<<<<<< HEAD\n  \"expects\"");

        assertThatThrownBy(() -> contracts.verifier().build().run(server.url()))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(broken.id() + ".json:");
    }

    @Test
    void aRunThatVerifiesNothingFailsAndSaysWhyUnlessThatIsAllowed() {
        contracts.draft(Request.of("GET", "/castles/1"), Response.of(404), "{}");
        ProviderVerifier.Builder mistyped = ProviderVerifier.builder("castles-service")
                .spec("castles.yaml")
                .setting("parley.store", contracts.folder().toString());

        assertThatThrownBy(() -> contracts.verifier().build().run(server.url())).hasMessageContaining("It has 1 draft");
        assertThatThrownBy(() -> mistyped.build().run(server.url()))
                .hasMessageContaining("nearest provider there is \"castle-service\"");
        assertThat(mistyped.setting("parley.allowEmpty", "true")
                        .build()
                        .verify(server.url())
                        .results())
                .isEmpty();
    }

    @Test
    void fixturesRunByPriorityThenIdAndOneThatIsDroppedDoesNotStopTheRest() {
        List<Fixture> all =
                new ArrayList<>(List.of(contracts.castle("1"), contracts.castle("2"), contracts.castle("3")));
        all.sort(Comparator.comparing(Fixture::id));
        Fixtures.open(contracts.folder()).setPriority(all.get(2), 9);
        server.follows((request, out) -> {
            if (server.requests.size() > 1) {
                out.write(RawServer.serialize(RawServer.json(200, TestContractStore.CASTLE)));
            }
            out.close();
        });

        Verification verification = contracts.verifier().build().run(server.url());

        assertThat(verification.results())
                .extracting(result -> result.fixture().id())
                .containsExactly(all.get(2).id(), all.get(0).id(), all.get(1).id());
        assertThat(verification.toString())
                .startsWith("2 passed, 1 failed")
                .contains("expected status 200, got a closed connection");
    }

    @Test
    void resultsAreStoredOnlyUnderAVersionAndNotForAProviderThatIsDown() throws IOException {
        Fixture fixture = contracts.castle("42");
        contracts.verifier().build().verify(server.url());
        assertThat(contracts.folder().resolve("castle-service/results")).doesNotExist();

        contracts.verifier().version("1").build().verify(server.url());
        server.responds(request -> Response.of(500));
        assertThatThrownBy(() -> contracts.verifier().version("2").build().verify(server.url()))
                .isInstanceOf(AssertionError.class);
        server.close();
        assertThatThrownBy(() -> contracts.verifier().version("3").build().run(server.url()))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("Cannot reach");

        assertThat(contracts.result("1", fixture)).contains(true);
        assertThat(contracts.result("2", fixture)).contains(false);
        assertThat(contracts.result("3", fixture)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "soon", "1e9", "99999999999"})
    void aTimeoutThatIsNoTimeIsRefused(String seconds) {
        assertThatThrownBy(() -> contracts
                        .verifier()
                        .setting("parley.timeout", seconds)
                        .build()
                        .run(server.url()))
                .hasMessageContaining("number of seconds");
    }
}
