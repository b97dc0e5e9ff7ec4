package dev.parley.mock;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.FixtureFilter;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A running mock of the castle spec, with a store of its own. */
abstract class CastleMockTest {
    @TempDir
    Path store;

    ApiMock castles;

    @BeforeEach
    void start() {
        castles = builder().start();
    }

    @AfterEach
    void stop() {
        castles.reset();
        castles.close();
    }

    MockBuilder builder() {
        return ApiMock.builder("castle-service")
                .spec("castles.yaml")
                .consumer("castle-client")
                .setting("parley.store", store.toString());
    }

    void restart(MockBuilder builder) {
        stop();
        castles = builder.start();
    }

    Response send(Request request) {
        return RawSocketClient.send(castles.port(), request);
    }

    Response get(String target, String... headers) {
        return send(Request.of("GET", target).withHeaders(Headers.of(headers)));
    }

    Response create(String body) {
        return send(Request.of("POST", "/castles")
                .withHeader("Authorization", "Bearer s3cret")
                .withBody("application/json", body));
    }

    List<Fixture> recorded() {
        return Fixtures.open(store).list(FixtureFilter.all());
    }

    static JsonNode json(Response response) {
        return Json.parse(response.body());
    }

    static String name(Response response) {
        return json(response).path("name").asText();
    }
}
