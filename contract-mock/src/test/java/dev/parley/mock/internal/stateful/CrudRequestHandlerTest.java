package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.Estate.body;
import static dev.parley.mock.internal.stateful.Estate.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.internal.stateful.resource.InMemoryResourceStore;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrudRequestHandlerTest {
    private final Estate estate = new Estate();

    @Test
    void whatIsCreatedIsReadListedReplacedAndDeleted() {
        Response created =
                estate.send("POST", "/v1/castles", "{'name': 'Keep', 'region': 'Loire', 'watchword': 'owl'}");
        JsonNode keep = json("{'id': 700001, 'name': 'Keep', 'region': 'Loire', 'listed': 'long ago'}");

        assertThat(created.status()).isEqualTo(201);
        assertThat(created.headers().first("Location")).contains("/v1/castles/700001");
        assertThat(body(created)).isEqualTo(keep);
        assertThat(estate.get("/castles/700001")).isEqualTo(keep);
        assertThat(estate.get("/castles")).containsExactly(keep);

        estate.send("PUT", "/castles/700001", "{'name': 'Fort'}");
        assertThat(estate.get("/castles/700001"))
                .isEqualTo(json("{'id': 700001, 'name': 'Fort', 'listed': 'long ago'}"));

        assertThat(estate.send("DELETE", "/castles/700001").status()).isEqualTo(204);
        assertThat(body(estate.send("GET", "/castles/700001")))
                .isEqualTo(json("{'code': 404, 'message': '/castles has no such resource.'}"));
        assertThat(estate.send("PUT", "/castles/700001", "{'name': 'Fort'}").status())
                .isEqualTo(404);
        assertThat(estate.get("/castles")).isEmpty();
        assertThat(estate.create("/castles", "{'name': 'Keep'}")).isEqualTo("/castles/700002");
    }

    @Test
    void aFormIsReadBackAsXml() {
        estate.send(Request.of("POST", "/castles").withBody("application/x-www-form-urlencoded", "name=Old+Keep"));

        assertThat(estate.send(Request.of("GET", "/castles/700001").withHeader("Accept", "application/xml"))
                        .bodyText())
                .contains("<id>700001</id>", "<name>Old Keep</name>");
    }

    @Test
    void aNestedResourceBelongsToItsParentAndGoesWithIt() {
        String keep = estate.create("/castles", "{'name': 'Keep'}");
        String fort = estate.create("/castles", "{'name': 'Fort'}");
        String hall = estate.create(
                keep + "/rooms", "{'room': {'name': 'Hall', 'keeper': 'an id, where the answer has an object'}}");
        String id = hall.substring(hall.lastIndexOf('/') + 1);

        assertThat(estate.get(hall))
                .isEqualTo(json("{'success': true, 'data': {'id': '" + id
                        + "', 'name': 'Hall', 'castle_id': 700001, 'floor': 2}}"));
        assertThat(estate.get(fort + "/rooms").path("rooms")).isEmpty();
        assertThat(estate.send("GET", fort + "/rooms/" + id).status()).isEqualTo(404);

        estate.send("DELETE", keep);
        assertThat(estate.send("POST", keep + "/rooms", "{'room': {'name': 'Hall'}}")
                        .status())
                .isEqualTo(404);
        estate.seed("/castles", "{'id': 700001, 'name': 'Rebuilt'}");
        assertThat(estate.send("GET", hall).status()).isEqualTo(404);
    }

    @Test
    void aResourceThatIsCreatedInAParentMayHaveItsAddressOutside() {
        String keep = estate.create("/castles", "{'name': 'Keep'}");
        String guard = estate.create(keep + "/guards", "{'name': 'Odo'}");

        assertThat(guard).matches("/guards/G-\\d{4}");
        assertThat(estate.get(guard).path("name").asText()).isEqualTo("Odo");
        assertThat(estate.get(keep + "/guards").path("data")).hasSize(1);
        assertThat(estate.get(estate.create("/castles", "{'name': 'Fort'}") + "/guards")
                        .path("data"))
                .isEmpty();
        estate.send("DELETE", keep);
        assertThat(estate.send("GET", guard).status()).isEqualTo(404);
    }

    @Test
    void aClientChoosesAnIdInThePath() {
        assertThat(estate.send("GET", "/banners/red%2Flion").status()).isEqualTo(404);
        assertThat(estate.send("PUT", "/banners/red%2Flion", "{'colour': 'red'}")
                        .status())
                .isEqualTo(201);
        assertThat(estate.send("PUT", "/banners/red%2Flion", "{'colour': 'gules'}")
                        .status())
                .isEqualTo(204);
        assertThat(estate.get("/banners/red%2Flion")).isEqualTo(json("{'name': 'red/lion', 'colour': 'gules'}"));
    }

    @Test
    void aClientChoosesAnIdInTheBodyOnce() {
        estate.send("POST", "/knight", "{'id': 5, 'username': 'kay'}");

        assertThat(estate.send("POST", "/knight", "{'id': 6, 'username': 'kay'}")
                        .status())
                .isEqualTo(409);
        assertThat(estate.get("/knights/kay")).isEqualTo(json("{'id': 5, 'username': 'kay', 'rank': 'squire'}"));
    }

    @Test
    void anErrorThatTheSpecLacksIsGivenButNotRecordedAndASuccessIs() {
        assertThat(estate.send("GET", "/knights/kay").status()).isEqualTo(404);
        assertThat(estate.interactions).isEmpty();

        estate.send("POST", "/knight", "{'username': 'kay'}");
        assertThat(estate.send("PUT", "/knight", "{'username': 'kay', 'rank': 'seneschal'}")
                        .status())
                .isEqualTo(200);
        assertThat(estate.get("/knights/kay").path("rank").asText()).isEqualTo("seneschal");
        assertThat(estate.interactions).hasSize(3);
    }

    @Test
    void actionsAndCollectionsThatNoClientCanFillAreLeftToTheUsualAnswers() {
        assertThat(estate.offer(Request.of("POST", "/castles/1/siege"))).isEmpty();
        assertThat(estate.offer(Request.of("GET", "/regions/loire"))).isEmpty();

        estate.seed("/regions", "{'id': 'loire', 'name': 'Loire'}");
        assertThat(estate.get("/regions/loire").path("name").asText()).isEqualTo("Loire");
        assertThat(estate.send("GET", "/regions/alsace").status()).isEqualTo(404);
    }

    @Test
    void aCopyHasItsOwnStateAndMakesTheSameIds() {
        String keep = estate.create("/castles", "{'name': 'Keep'}");
        Estate other = new Estate(Estate.CHECKER, estate.mockState.copy());

        assertThat(other.create(keep + "/rooms", "{}")).isEqualTo(estate.create(keep + "/rooms", "{}"));
        other.send("DELETE", keep);
        assertThat(estate.get("/castles")).hasSize(1);
        estate.mockState.clear();
        assertThat(estate.get("/castles")).isEmpty();
    }

    @Test
    void clientsThatWriteAtOnceEachGetAnId() {
        ValidatedRequest create = Estate.CHECKER.validateRequest(
                Estate.request("POST", "/castles", "application/json", "{'name': 'Keep'}"));

        assertThat(IntStream.range(0, 60)
                        .parallel()
                        .mapToObj(i -> estate.mockState
                                .respond(create, List.of())
                                .orElseThrow()
                                .response()
                                .bodyText()))
                .doesNotHaveDuplicates();
        assertThat(estate.get("/castles?limit=100")).hasSize(60);
    }

    @Test
    void theStateHasABoundAndDeletingMakesRoom() {
        String large = "{'name': '" + "x".repeat(InMemoryResourceStore.MAX_CHARACTERS / 2) + "'}";
        String first = estate.create("/castles", large);

        assertThatThrownBy(() -> estate.create("/castles", large))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("at most 10000 resources and 16 MB");
        estate.send("DELETE", first);
        assertThat(estate.create("/castles", large)).isEqualTo("/castles/700002");
    }
}
