package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The consumer tests that recorded the stores of release 0.1.0. The stores hold their names, so do not change them. */
public final class PinnedConsumers {
    private static final String SPEC = "releases/0.1.0/inputs/castles.yaml";

    private PinnedConsumers() {}

    public static class WebConsumer {
        @ContractMock(provider = "castles", consumer = "web", spec = SPEC)
        ApiMock castles;

        @Test
        void stubsFields() {
            castles.given("castle exists", Map.of("id", 42));
            castles.on("getCastle")
                    .respond(200, Map.of("name", "Château d'If", "rooms", List.of(Map.of("size", 12.5))))
                    .exactly("name")
                    .reads("yearBuilt");
            assertThat(status(Request.of("GET", "/castles/42?fields=name,a%2Cb%20c")))
                    .isEqualTo(200);
        }

        @Test
        void sendsVolatileValues() {
            castles.on("getCastle").respond(404);
            assertThat(status(Request.of("GET", "/castles/404")
                            .withHeader("X-Request-Id", UUID.randomUUID() + " at " + Instant.now())))
                    .isEqualTo(404);
        }

        @Test
        void sendsSecrets() {
            assertThat(status(Request.of("POST", "/logins")
                            .withHeader("X-Api-Key", "not-a-real-key")
                            .withBody("application/x-www-form-urlencoded", "user=reader&password=Not-a-real-1")))
                    .isEqualTo(204);
        }

        @Test
        void uploadsAFile() {
            String body = """
                    --b
                    Content-Disposition: form-data; name="title"

                    Keep
                    --b
                    Content-Disposition: form-data; name="scan"; filename="keep.png"
                    Content-Type: image/png

                    \u0089PNG\u00ff
                    --b--
                    """.replace("\n", "\r\n");
            assertThat(status(Request.of("POST", "/plans")
                            .withBody("multipart/form-data; boundary=b", body.getBytes(StandardCharsets.ISO_8859_1))))
                    .isEqualTo(200);
        }

        private int status(Request request) {
            return castles.answer(request).status();
        }
    }

    public static class StatefulConsumer {
        @ContractMock(provider = "castles", consumer = "web", spec = SPEC, stateful = true)
        ApiMock castles;

        @Test
        void readsWhatItCreated() throws IOException {
            JsonNode created = json(castles.answer(
                    Request.of("POST", "/castles").withBody("application/json", "{\"name\": \"Keep\"}")));
            assertThat(json(castles.answer(Request.of("GET", "/castles/" + created.get("id")))))
                    .isEqualTo(created);
        }
    }

    public static class ProbedConsumer {
        @ContractMock(provider = "castles", consumer = "mobile/app", spec = SPEC)
        ApiMock castles;

        @Test
        void needsTheYear() throws IOException {
            assertThat(json(castles.answer(Request.of("GET", "/castles/7"))).has("yearBuilt"))
                    .isTrue();
        }
    }

    public static class BranchConsumer {
        @ContractMock(provider = "moats", consumer = "web", spec = SPEC)
        ApiMock moats;

        @Test
        void readsOne() {
            assertThat(moats.answer(Request.of("GET", "/castles/1")).status()).isEqualTo(200);
        }
    }

    private static JsonNode json(Response response) throws IOException {
        return new ObjectMapper().readTree(response.body());
    }
}
