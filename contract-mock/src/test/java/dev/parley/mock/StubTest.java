package dev.parley.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StubTest extends CastleMockTest {
    record Castle(String id, String name, Integer yearBuilt, String motto) {}

    static Stream<Object> bodies() {
        return Stream.of(
                Map.of("name", "Chambord"),
                "{\"name\": \"Chambord\"}",
                "{\"name\": \"Chambord\"}".getBytes(UTF_8),
                new Castle(null, "Chambord", null, null));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void aPartialBodyIsLaidOverAValidAnswer(Object body) {
        castles.on("getCastle").respond(200, body);

        JsonNode castle = json(get("/v1/castles/42"));

        assertThat(castle.get("name").asText()).isEqualTo("Chambord");
        assertThat(castle.get("id").asText()).isEqualTo("42");
    }

    @Test
    void aStubIsLaidOverTheExample() {
        castles.on("getFeatured").respond(200, Map.of("name", "Blois"));

        assertThat(json(get("/featured")))
                .isEqualTo(Json.parse("{\"id\": \"1\", \"name\": \"Blois\", \"yearBuilt\": 1519}"));
    }

    @Test
    void anArrayHasJustTheStubbedItemsEachCompleted() {
        castles.on("listCastles")
                .respond(200, List.of(Map.of("name", "Amboise"), Map.of("rooms", List.of(Map.of("floor", 2)))));

        JsonNode list = json(get("/castles"));

        assertThat(list).hasSize(2).allMatch(castle -> castle.has("id") && castle.has("name"));
        assertThat(list.at("/1/rooms"))
                .singleElement()
                .matches(room -> room.get("floor").asInt() == 2 && room.has("name"));
    }

    @Test
    void aStubIsSpelledInTheMediaTypeThatTheClientAccepts() {
        castles.on("getCastle").respond(200, Map.of("name", "Chambord"));

        assertThat(get("/castles/42", "Accept", "application/xml").bodyText()).contains("<name>Chambord</name>");
    }

    @Test
    void bytesAndHeadersArriveUnchanged() {
        byte[] image = {(byte) 0x89, 'P', 0, (byte) 0xff, '\r', '\n'};
        castles.on("getPlan")
                .respond(200, image)
                .header("Link", "<a>")
                .header("Link", "<b>")
                .header("eTAG", "\"1\"");

        Response response = get("/plan", "Accept-Encoding", "gzip");

        assertThat(response.body()).isEqualTo(image);
        assertThat(response.headers().all("Link")).containsExactly("<a>", "<b>");
        assertThat(response.headers().names())
                .containsExactly("Connection", "Content-Length", "Content-Type", "eTAG", "Link");
    }

    @Test
    void aStubbedContentTypePicksTheMediaType() {
        castles.on("getCastle")
                .respond(200, Map.of("name", "Blois"))
                .header("Content-Type", "application/xml;charset=utf-8");

        Response response = get("/castles/1");

        assertThat(response.headers().all("Content-Type")).containsExactly("application/xml;charset=utf-8");
        assertThat(response.bodyText()).contains("<name>Blois</name>");
    }

    @Test
    void answersComeInTurnAndTheLastRepeats() {
        castles.on("listCastles").respond(503).thenRespond(200, List.of()).header("X-Total", "0");

        assertThat(Stream.of(1, 2, 3).map(turn -> get("/castles").status())).containsExactly(503, 200, 200);
        assertThat(get("/castles").headers().all("X-Total")).containsExactly("0");
    }

    @Test
    void aNamedExampleBringsItsOwnStatus() {
        castles.on("getFeatured").respondWithExample("rhine");
        castles.on("getCastle").respondWithExample("razed");

        assertThat(name(get("/featured"))).isEqualTo("Eltz");
        assertThat(get("/castles/1").status()).isEqualTo(404);
    }

    @Test
    void theStubWithMostConditionsAnswers() {
        castles.on("getCastle").when("id", 42).respond(200, Map.of("name", "Chambord"));
        castles.on("GET /castles/{id}").respond(404);
        castles.on("listCastles")
                .when("region", "Loire")
                .when(request -> request.query("limit").isEmpty())
                .respond(503);
        castles.on("createCastle").whenBody(Map.of("name", "Ruin")).respond(400);

        assertThat(Stream.of(
                                "/castles/42",
                                "/castles/43",
                                "/castles?region=Loire",
                                "/castles?region=Loire&limit=1",
                                "/castles?region=Rhine")
                        .map(target -> get(target).status()))
                .containsExactly(200, 404, 503, 200, 200);
        assertThat(create("{\"name\": \"Ruin\", \"yearBuilt\": 1}").status()).isEqualTo(400);
        assertThat(create("{\"name\": \"Keep\"}").status()).isEqualTo(201);
    }

    @Test
    void aConditionThatThrowsFailsTheTest() {
        castles.on("getCastle")
                .when(request -> request.query("none").get(0).isEmpty())
                .respond(404);

        assertThat(get("/castles/1").status()).isEqualTo(501);
        assertThatThrownBy(() -> castles.finish("test")).hasMessageContainingAll("condition", "StubTest.java:");
    }

    @Test
    void anInvalidRequestIsAnsweredWhereTheStubOptsIn() {
        castles.on("createCastle").allowInvalidRequest().respond(400, Map.of("message", "no name"));

        assertThat(json(create("{}")).get("message").asText()).isEqualTo("no name");
        castles.finish("test");
        assertThat(store).isNotEmptyDirectory();
    }

    @Test
    void aStubOrAnAnswerThatWentUnusedFailsWithItsLine() {
        castles.on("deleteCastle").respond(204);
        castles.on("listCastles").respond(503).thenRespond(200);
        castles.on("getPlan");
        castles.on("getFeatured").allowUnused().respond(200);
        get("/castles");

        assertThatThrownBy(() -> castles.finish("test"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("deleteCastle", "1 of its 2 responses", "getPlan", "StubTest.java:")
                .hasMessageNotContaining("getFeatured");
    }

    static Stream<Object[]> mistakes() {
        return Stream.of(
                mistake("The nearest is \"getCastle\"", mock -> mock.on("getCastel")),
                mistake("200 or 404", mock -> mock.on("getCastle").respond(418)),
                mistake(
                        "cannot have the status 99",
                        mock -> mock.on("getCastle").respond(99)),
                mistake("$.yearBuilt", mock -> mock.on("getCastle").respond(200, Map.of("yearBuilt", "1519"))),
                mistake("$.name", mock -> mock.on("getCastle").respond(200, "{\"name\": null}")),
                mistake("an object", mock -> mock.on("getCastle").respond(200, List.of())),
                mistake("nearest is \"name\"", mock -> mock.on("getCastle").respond(200, Map.of("nmae", "Blois"))),
                mistake(
                        "$[0].rooms[0].flor",
                        mock -> mock.on("listCastles").respond(200, "[{\"rooms\": [{\"flor\": 1}]}]")),
                mistake("not JSON", mock -> mock.on("listCastles").respond(200, "[{")),
                mistake("no body", mock -> mock.on("deleteCastle").respond(204, Map.of("name", "x"))),
                mistake(
                        "header X-Total",
                        mock -> mock.on("listCastles").respond(200).header("X-Total", "many")),
                mistake("text/csv", mock -> mock.on("listCastles").respond(200).header("Content-Type", "text/csv")),
                mistake("header", mock -> mock.on("listCastles").respond(200).header("X-A", "1\r\nX-B: 2")),
                mistake(
                        "The nearest is \"loire\"",
                        mock -> mock.on("getFeatured").respondWithExample("loir")),
                mistake("$.id", mock -> mock.on("getFeatured").respondWithExample("wrong")),
                mistake(
                        "The nearest is \"limit\"",
                        mock -> mock.on("listCastles").when("limt", 1)),
                mistake("nearest is \"name\"", mock -> mock.on("createCastle").whenBody(Map.of("nam", 1))),
                mistake("takes no body", mock -> mock.on("getCastle").whenBody(Map.of("name", 1))),
                mistake(
                        "name",
                        mock -> mock.on("getCastle")
                                .respond(200, Map.of("name", "Blois"))
                                .exactly("nme")));
    }

    private static Object[] mistake(String message, Consumer<ApiMock> stubbing) {
        return new Object[] {message, stubbing};
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mistakes")
    void aStubThatBreaksTheSpecFailsAtTheLineThatMadeIt(String message, Consumer<ApiMock> stubbing) {
        assertThatThrownBy(() -> stubbing.accept(castles))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFreeFormObjectTakesAnyField() {
        castles.on("getCastle").respond(200, Map.of("labels", Map.of("anything", "goes")));

        assertThat(json(get("/castles/1")).at("/labels/anything").asText()).isEqualTo("goes");
    }

    @Test
    void withoutResponseValidationABrokenStubIsServedButNotRecorded() {
        restart(builder().validateResponses(false));
        castles.on("getCastle").respond(200, Map.of("name", 7));
        castles.on("listCastles").respond(418, Map.of("tea", true));

        assertThat(json(get("/castles/1")).get("name").isInt()).isTrue();
        assertThat(json(get("/castles")).get("tea").asBoolean()).isTrue();
        castles.finish("test");
        assertThat(store).isEmptyDirectory();
    }

    @Test
    void exchangesCanBeReadBackUntilTheTestEnds() {
        get("/castles/1");
        create("{\"name\": \"Blois\"}");

        assertThat(castles.exchanges())
                .extracting(exchange -> exchange.response().status())
                .containsExactly(200, 201);
        assertThat(castles.exchanges("createCastle").get(0).request().headers().first("Authorization"))
                .contains("Bearer s3cret");
        castles.finish("test");
        assertThat(castles.exchanges()).isEmpty();
    }
}
