package dev.parley.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.http.Request;
import dev.parley.http.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidRequestTest extends CastleMockTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /castles?limit=101 | Accept       | */*        | 400 | query parameter limit
            GET    | /castels/1         | Accept       | */*        | 404 | the nearest is GET /castles/{id}
            GET    | /__admin/mappings  | Accept       | */*        | 404 | a path of the spec
            PUT    | /castles/1         | Accept       | */*        | 405 | DELETE or GET
            GET    | /castles/1         | Accept       | text/csv   | 406 | application/json
            POST   | /castles           | Accept       | */*        | 401 | Authorization: Bearer
            GET    | /flawed            | Accept       | */*        | 501 | Missing
            GET    | /impossible        | Accept       | */*        | 501 | castles.yaml
            """)
    void aRefusalNamesItsCauseToTheClientAndFailsTheTest(
            String method, String target, String header, String value, int status, String cause) {
        Response response = send(Request.of(method, target).withHeader(header, value));

        assertThat(response.status()).isEqualTo(status);
        assertThat(response.headers().first("Content-Type")).contains("application/problem+json");
        assertThat(json(response).get("status").asInt()).isEqualTo(status);
        assertThat(response.bodyText()).contains(cause);
        assertThatThrownBy(() -> castles.finish("test"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("castle-service", cause);
        assertThat(store).isEmptyDirectory();
    }

    @Test
    void everyFaultIsNamed() {
        assertThat(json(create("{\"yearBuilt\": \"old\"}")).get("violations").findValuesAsText("place"))
                .containsExactlyInAnyOrder("$.name", "$.yearBuilt");
    }

    @Test
    void anotherMediaTypeGets415() {
        assertThat(send(Request.of("POST", "/castles")
                                .withHeader("Authorization", "Bearer x")
                                .withBody("text/plain", "hello"))
                        .status())
                .isEqualTo(415);
    }

    @Test
    void refusalsCarryTheHeadersThatHttpAsksFor() {
        assertThat(send(Request.of("PUT", "/castles/1")).headers().first("Allow"))
                .contains("DELETE, GET, HEAD, OPTIONS");
        assertThat(send(Request.of("POST", "/castles"))
                        .headers()
                        .first("WWW-Authenticate")
                        .orElseThrow())
                .startsWith("Bearer ");
    }

    @Test
    void aSecretInThePathIsNotShown() {
        restart(builder().setting("parley.redact", "id"));
        get("/castles/s3cret", "Accept", "text/csv");
        send(Request.of("PUT", "/castles/s3cret"));

        assertThatThrownBy(() -> castles.finish("test"))
                .hasMessageContainingAll("GET /castles/{id}", "PUT /castles/{id}")
                .hasMessageNotContaining("s3cret");
    }

    @Test
    void aWarningFailsNothing() {
        assertThat(get("/castles?colour=red").status()).isEqualTo(200);
        castles.finish("test");
    }

    @Test
    void closingWithoutFinishingDoesNotHideARefusal() {
        ApiMock other = builder().start();
        other.answer(Request.of("GET", "/nowhere"));

        assertThatThrownBy(other::close).isInstanceOf(AssertionError.class).hasMessageContaining("/nowhere");
    }

    @Test
    void withoutRequestValidationAnInvalidRequestIsAnsweredButNotRecorded() {
        restart(builder().validateRequests(false));

        assertThat(get("/castles?limit=many").status()).isEqualTo(200);
        castles.finish("test");
        assertThat(store).isEmptyDirectory();
        assertThat(get("/nowhere").status()).isEqualTo(404);
    }
}
