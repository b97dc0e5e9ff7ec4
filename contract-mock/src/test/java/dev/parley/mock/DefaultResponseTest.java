package dev.parley.mock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultResponseTest extends CastleMockTest {

    @Test
    void anExampleIsServedAsWritten() {
        assertThat(json(get("/featured")))
                .isEqualTo(Json.parse("{\"id\": \"1\", \"name\": \"Chambord\", \"yearBuilt\": 1519}"));
    }

    @Test
    void generatedDataEchoesTheRequestAndVariesOnlyWithTheSeed() {
        Response first = get("/castles/42");
        assertThat(json(first).get("id").asText()).isEqualTo("42");
        assertThat(name(create("{\"name\": \"Blois\"}"))).isEqualTo("Blois");

        restart(builder());
        assertThat(get("/castles/42")).isEqualTo(first);
        restart(builder().seed(7));
        assertThat(get("/castles/42").bodyText()).isNotEqualTo(first.bodyText());
    }

    @Test
    void minimalDataHasNothingOptional() {
        restart(builder().minimal(true));

        assertThat(json(get("/castles/42")).fieldNames()).toIterable().containsExactly("id", "name");
    }

    @Test
    void thePreferHeaderPicksAStatusOrAnExample() {
        assertThat(get("/castles/1", "Prefer", "code=404").status()).isEqualTo(404);
        assertThat(name(get("/featured", "Prefer", "return=minimal, example=\"rhine\"")))
                .isEqualTo("Eltz");
        assertThat(json(get("/castles/1", "Prefer", "code=404, example=razed"))
                        .get("message")
                        .asText())
                .isEqualTo("It was razed");
    }

    @ParameterizedTest
    @CsvSource({"code=418, 418", "code=many, many", "example=loir, loire", "example=wrong, $.id"})
    void aPreferenceThatTheSpecCannotMeetIsRefused(String preference, String cause) {
        Response response = get("/featured", "Prefer", preference);

        assertThat(response.status()).isEqualTo(400);
        assertThat(response.bodyText()).contains(cause);
    }

    @Test
    void headHasTheHeadersOfGetAndNoBody() {
        Response head = send(Request.of("HEAD", "/castles/42"));

        assertThat(head.hasBody()).isFalse();
        assertThat(head.headers()).isEqualTo(get("/castles/42").headers());
    }

    @Test
    void optionsListsThePathsMethods() {
        Response response = send(Request.of("OPTIONS", "/castles"));

        assertThat(response.status()).isEqualTo(204);
        assertThat(response.headers().first("Allow")).contains("GET, HEAD, OPTIONS, POST");
        castles.finish("test");
    }

    @Test
    void aLocalPageMayCallAndReadEvenRefusals() {
        Headers page = Headers.of("Origin", "http://localhost:5173");
        Response preflight = send(Request.of("OPTIONS", "/castles")
                .withHeaders(page.plus("Access-Control-Request-Method", "POST")
                        .plus("Access-Control-Request-Headers", "authorization")));
        Response refusal = send(Request.of("POST", "/castles").withHeaders(page));

        assertThat(preflight.headers().first("Access-Control-Allow-Methods")).contains("POST");
        assertThat(preflight.headers().first("Access-Control-Allow-Headers")).contains("authorization");
        assertThat(refusal.headers().first("Access-Control-Allow-Origin")).contains("http://localhost:5173");
        assertThat(refusal.headers().first("Access-Control-Expose-Headers").orElseThrow())
                .contains("WWW-Authenticate");
    }

    @Test
    void anotherSitesPageMayReadOnlyOnceItIsListed() {
        assertThat(get("/castles", "Origin", "https://localhost.example")
                        .headers()
                        .first("Access-Control-Allow-Origin"))
                .isEmpty();

        restart(builder().setting("parley.origins", "https://localhost.example"));
        assertThat(get("/castles", "Origin", "https://localhost.example")
                        .headers()
                        .first("Access-Control-Allow-Origin"))
                .isPresent();
    }
}
