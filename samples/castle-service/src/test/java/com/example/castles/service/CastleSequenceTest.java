package com.example.castles.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.mock.ApiMock;
import dev.parley.provider.ProviderVerifier;
import dev.parley.provider.Verification;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a consumer did with a stateful mock is replayed on the real service, with no state handler. */
class CastleSequenceTest {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final String TOKEN = UUID.randomUUID().toString();
    private static final int STEPS = 5;

    @TempDir
    static Path store;

    private final CastleRepository repository = new CastleRepository();

    @BeforeAll
    static void recordAndApprove() {
        runTheConsumersTest();
        Fixtures fixtures = Fixtures.open(store);
        fixtures.approve(fixtures.list(), "reviewer");
    }

    @Test
    void theServicesOwnIdIsCarriedFromStepToStep() throws IOException {
        Castle other = repository.save(new NewCastle("Old Keep", "Alsace", 1050));

        Verification verification = replay(verifier());

        assertEquals(STEPS, verification.passed(), verification.toString());
        assertEquals(List.of(other), repository.list(null, 100));
    }

    @Test
    void aServiceThatDeletesTheWrongCastleFailsTheLastStep() throws IOException {
        Castle other = repository.save(new NewCastle("Old Keep", "Alsace", 1050));

        Verification verification = replay(verifier()
                .changeRequest((fixture, request) ->
                        request.method().equals("DELETE") ? request.withTarget("/castles/" + other.id()) : request));

        assertEquals(1, verification.failed(), verification.toString());
        assertTrue(verification.toString().contains("expected 404, got 200"), verification.toString());
    }

    @Test
    void aServiceThatForgetsAWrittenFieldFailsTheRead() throws IOException {
        Verification verification = replay(verifier()
                .changeRequest((fixture, request) -> request.hasBody()
                        ? request.withBody("application/json", "{\"name\": \"Chambord\", \"region\": \"Loire\"}")
                        : request));

        assertEquals(1, verification.failed(), verification.toString());
        assertTrue(verification.toString().contains("$.yearBuilt"), verification.toString());
    }

    @Test
    void noStepPassesIfTheFirstFails() throws IOException {
        assertEquals(
                STEPS,
                replay(verifier().header("Authorization", "Bearer stale")).failed());
    }

    @Test
    void aSecondRunRecordsNothingNew() {
        List<Fixture> before = Fixtures.open(store).list();

        runTheConsumersTest();

        assertEquals(before, Fixtures.open(store).list());
    }

    private static void runTheConsumersTest() {
        try (ApiMock castles = ApiMock.builder("castle-service")
                .spec("openapi.yaml")
                .stateful(true)
                .setting("parley.store", store.toString())
                .setting("parley.consumer", "castle-planner")
                .start()) {
            String castle = castles.url()
                    + send(
                                    "POST",
                                    castles.url() + "/castles",
                                    "{\"name\": \"Chambord\", \"region\": \"Loire\", \"yearBuilt\": 1519}")
                            .headers()
                            .firstValue("Location")
                            .orElseThrow();
            assertTrue(send("GET", castle, "").body().contains("Chambord"));
            assertTrue(send("GET", castles.url() + "/castles?region=Loire", "")
                    .body()
                    .contains("Chambord"));
            assertEquals(204, send("DELETE", castle, "").statusCode());
            assertEquals(404, send("GET", castle, "").statusCode());
            castles.finish("builds a castle and razes it");
        }
    }

    private static HttpResponse<String> send(String method, String url, String json) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .header("Authorization", "Bearer any-token")
                .method(method, BodyPublishers.ofString(json));
        return HTTP.sendAsync(
                        (json.isEmpty() ? request : request.header("Content-Type", "application/json")).build(),
                        BodyHandlers.ofString())
                .join();
    }

    private static ProviderVerifier.Builder verifier() {
        return ProviderVerifier.builder("castle-service")
                .spec("openapi.yaml")
                .setting("parley.store", store.toString())
                .header("Authorization", "Bearer " + TOKEN);
    }

    private Verification replay(ProviderVerifier.Builder verifier) throws IOException {
        try (CastleService service = new CastleService(0, repository, TOKEN)) {
            return verifier.build().run(service.url());
        }
    }
}
