package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("unused") // Handlers are called by reflection.
class WhatReplaySendsTest extends AbstractReplayTest {
    private static final Request CREATE = Request.of("POST", "/castles")
            .withBody("application/json", "{\"owner\": \"Francis\", \"password\": \"old-secret-1\"}");

    @ParameterizedTest
    @CsvSource({
        "[{url: 'https://example.com/api/v1'}], '', '', /api/v1",
        "[{url: 'https://example.com/api/v1'}], /, '', /api/v1",
        "[{url: /api/v1/}], /api, '', /api/v1",
        "[{url: /api/v1}], /api/v1, '', /api/v1",
        "[{url: /api/v1}], /api/v1/, '', /api/v1",
        "[{url: /api/v1}], /gateway/api/v1, '', /gateway/api/v1",
        "[{url: /api/v1}], /other, '', /other",
        "[{url: /api/v1}], '', /, ''",
        "[{url: /api/v1}], '', v2/, /v2",
        "[{url: /api/v1}], /v2, /v2, /v2",
        "[{url: /v1};{url: /v2}], /v2, '', /v2",
        "[{url: /v1};{url: 'http://localhost'}], '', '', ''",
        "[{url: /castles}], '', '', ''",
        "[], /app, '', /app"
    })
    void theBasePathIsSentOnce(String servers, String urlPath, String chosen, String sent) {
        contracts.castle("42");

        contracts
                .verifier()
                .spec(TestContractStore.spec("paths:", "servers: " + servers.replace(';', ',') + "\npaths:"))
                .setting("parley.basePath", chosen)
                .build()
                .verify(server.url() + urlPath);

        assertThat(server.lines()).containsExactly("GET " + sent + "/castles/42");
    }

    @Test
    void aNotFoundUnderAnAddedBasePathSaysHowToLeaveItOut() {
        contracts.castle("42");
        server.responds(request -> Response.of(404));

        assertThat(failure(
                        contracts.verifier().spec(TestContractStore.spec("paths:", "servers: [{url: /v1}]\npaths:"))))
                .contains("base path /v1 was added", "parley.basePath=/");
    }

    @Test
    void onlyTheProvidersOwnCredentialsAreSent() {
        contracts.approved(CREATE.withHeader("Authorization", "Bearer consumers-token"), Response.of(201), "{}");
        server.responds(request ->
                Response.of(request.headers().all("Authorization").equals(List.of("Bearer fresh")) ? 201 : 401));

        assertThat(failure(contracts.verifier()))
                .contains("expected 201, got 401", "A fixture contains no credentials");
        assertThat(replay(contracts.verifier().header("Authorization", "Bearer fresh"))
                        .passed())
                .isTrue();
        assertThat(server.requests.get(0).headers().all("Authorization")).isEmpty();
        assertThat(server.requests.get(1).bodyText()).contains("Francis").doesNotContain("old-secret-1", "redacted");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void goodCredentialsAreHeldBackFromAFixtureOfARefusal(boolean hadBadOnes) {
        contracts.approved(
                hadBadOnes ? CREATE.withHeader("Authorization", "Bearer expired") : CREATE, Response.of(401), "{}");
        server.responds(
                request -> Response.of(request.headers().first("Authorization").isPresent() ? 201 : 401));

        assertThat(replay(contracts
                                .verifier()
                                .header("Authorization", "Bearer fresh")
                                .header("Tenant", "a"))
                        .passed())
                .isTrue();
        assertThat(server.requests.get(0).headers().all("Tenant")).containsExactly("a");
    }

    @Test
    void additionsReplaceWhatWasRecordedAndAChangeSeesThemAll() {
        contracts.approved(Request.of("GET", "/castles?limit=5&owner=a"), RawServer.json(200, "[]"), "{}");

        replay(contracts
                .verifier()
                .changeRequest((fixture, request) -> request.withHeader("Signed", request.target()))
                .query("owner", "b&c")
                .cookie("a", "1")
                .cookie("b", "2"));

        assertThat(server.requests.get(0).headers().all("Signed")).containsExactly("/castles?limit=5&owner=b%26c");
        assertThat(server.requests.get(0).headers().all("Cookie")).containsExactly("a=1; b=2");
    }

    @Test
    void noSecretIsShownThoughTheProviderEchoesThemAll() {
        contracts.approved(
                CREATE.withHeader("Authorization", "Bearer consumers-token"),
                Response.of(201),
                "{}",
                Fixture.State.of("user exists", Map.of("password", "old-secret-1")));
        server.responds(request -> Response.of(400)
                .withBody("text/plain", request.headers().all("Authorization") + request.query() + request.bodyText()));

        String message = failure(contracts
                .verifier()
                .header("Authorization", "Bearer s3cret-token")
                .query("key", "s3cret key")
                .cookie("session", "s3cret-cookie")
                .changeRequest((fixture, request) -> request.withHeader("X-Signature", "s3cret-signature"))
                .states(new Object() {
                    @State("user exists")
                    Map<String, ?> userExists() {
                        return Map.of("password", "s3cret-password");
                    }
                }));

        assertThat(server.requests.get(0).bodyText()).contains("s3cret-password");
        assertThat(message)
                .doesNotContain("s3cret")
                .contains("  response  ", "-H \"Authorization: $AUTHORIZATION\"", "key=REDACTED", "Francis");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 300})
    void aTokenThatComesBackInAWrongFieldIsNotShownWhateverItsLength(int repeats) {
        String token = "s3cret-".repeat(repeats);
        contracts.castle("42");
        server.responds(request -> RawServer.json(200, "{\"name\": \"A\", \"yearBuilt\": \"by " + token + "\"}"));

        ReplayResult result = replay(contracts.verifier().header("Authorization", "Bearer " + token));

        assertThat(result.message() + result.violations())
                .contains("$.yearBuilt")
                .doesNotContain("s3cret");
    }

    @Test
    void aProvidersTextCannotSteerTheTerminal() {
        contracts.castle("42");
        server.responds(request -> Response.of(500).withBody("text/plain", "\u001b[2J\r\nfake line"));

        assertThat(failure(contracts.verifier())).contains("response   \\u001b[2J fake line");
    }
}
