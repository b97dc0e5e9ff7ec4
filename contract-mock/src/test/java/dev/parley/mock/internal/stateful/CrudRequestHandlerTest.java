package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.StatefulMockClient.body;
import static dev.parley.mock.internal.stateful.StatefulMockClient.json;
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
    private final StatefulMockClient client = new StatefulMockClient();

    @Test
    void whatIsCreatedIsReadListedReplacedAndDeleted() {
        Response created =
                client.send("POST", "/v1/castles", "{'name': 'Keep', 'region': 'Loire', 'watchword': 'owl'}");
        JsonNode keep = json("{'id': 700001, 'name': 'Keep', 'region': 'Loire', 'listed': 'long ago'}");

        assertThat(created.status()).isEqualTo(201);
        assertThat(created.headers().first("Location")).contains("/v1/castles/700001");
        assertThat(body(created)).isEqualTo(keep);
        assertThat(client.get("/castles/700001")).isEqualTo(keep);
        assertThat(client.get("/castles")).containsExactly(keep);

        client.send("PUT", "/castles/700001", "{'name': 'Fort'}");
        assertThat(client.get("/castles/700001"))
                .isEqualTo(json("{'id': 700001, 'name': 'Fort', 'listed': 'long ago'}"));

        assertThat(client.send("DELETE", "/castles/700001").status()).isEqualTo(204);
        assertThat(body(client.send("GET", "/castles/700001")))
                .isEqualTo(json("{'code': 404, 'message': '/castles has no such resource.'}"));
        assertThat(client.send("PUT", "/castles/700001", "{'name': 'Fort'}").status())
                .isEqualTo(404);
        assertThat(client.get("/castles")).isEmpty();
        assertThat(client.create("/castles", "{'name': 'Keep'}")).isEqualTo("/castles/700002");
    }

    @Test
    void aFormIsReadBackAsXml() {
        client.send(Request.of("POST", "/castles").withBody("application/x-www-form-urlencoded", "name=Old+Keep"));

        assertThat(client.send(Request.of("GET", "/castles/700001").withHeader("Accept", "application/xml"))
                        .bodyText())
                .contains("<id>700001</id>", "<name>Old Keep</name>");
    }

    @Test
    void aNestedResourceBelongsToItsParentAndGoesWithIt() {
        String keep = client.create("/castles", "{'name': 'Keep'}");
        String fort = client.create("/castles", "{'name': 'Fort'}");
        String hall = client.create(
                keep + "/rooms", "{'room': {'name': 'Hall', 'keeper': 'an id, where the answer has an object'}}");
        String id = hall.substring(hall.lastIndexOf('/') + 1);

        assertThat(client.get(hall))
                .isEqualTo(json("{'success': true, 'data': {'id': '" + id
                        + "', 'name': 'Hall', 'castle_id': 700001, 'floor': 2}}"));
        assertThat(client.get(fort + "/rooms").path("rooms")).isEmpty();
        assertThat(client.send("GET", fort + "/rooms/" + id).status()).isEqualTo(404);

        client.send("DELETE", keep);
        assertThat(client.send("POST", keep + "/rooms", "{'room': {'name': 'Hall'}}")
                        .status())
                .isEqualTo(404);
        client.seed("/castles", "{'id': 700001, 'name': 'Rebuilt'}");
        assertThat(client.send("GET", hall).status()).isEqualTo(404);
    }

    @Test
    void aResourceThatIsCreatedInAParentMayHaveItsAddressOutside() {
        String keep = client.create("/castles", "{'name': 'Keep'}");
        String guard = client.create(keep + "/guards", "{'name': 'Odo'}");

        assertThat(guard).matches("/guards/G-\\d{4}");
        assertThat(client.get(guard).path("name").asText()).isEqualTo("Odo");
        assertThat(client.get(keep + "/guards").path("data")).hasSize(1);
        assertThat(client.get(client.create("/castles", "{'name': 'Fort'}") + "/guards")
                        .path("data"))
                .isEmpty();
        client.send("DELETE", keep);
        assertThat(client.send("GET", guard).status()).isEqualTo(404);
    }

    @Test
    void aClientChoosesAnIdInThePath() {
        assertThat(client.send("GET", "/banners/red%2Flion").status()).isEqualTo(404);
        assertThat(client.send("PUT", "/banners/red%2Flion", "{'colour': 'red'}")
                        .status())
                .isEqualTo(201);
        assertThat(client.send("PUT", "/banners/red%2Flion", "{'colour': 'gules'}")
                        .status())
                .isEqualTo(204);
        assertThat(client.get("/banners/red%2Flion")).isEqualTo(json("{'name': 'red/lion', 'colour': 'gules'}"));
    }

    @Test
    void aClientChoosesAnIdInTheBodyOnce() {
        client.send("POST", "/knight", "{'id': 5, 'username': 'kay'}");

        assertThat(client.send("POST", "/knight", "{'id': 6, 'username': 'kay'}")
                        .status())
                .isEqualTo(409);
        assertThat(client.get("/knights/kay")).isEqualTo(json("{'id': 5, 'username': 'kay', 'rank': 'squire'}"));
    }

    @Test
    void anErrorThatTheSpecLacksIsGivenButNotRecordedAndASuccessIs() {
        assertThat(client.send("GET", "/knights/kay").status()).isEqualTo(404);
        assertThat(client.interactions).isEmpty();

        client.send("POST", "/knight", "{'username': 'kay'}");
        assertThat(client.send("PUT", "/knight", "{'username': 'kay', 'rank': 'seneschal'}")
                        .status())
                .isEqualTo(200);
        assertThat(client.get("/knights/kay").path("rank").asText()).isEqualTo("seneschal");
        assertThat(client.interactions).hasSize(3);
    }

    @Test
    void actionsAndCollectionsThatNoClientCanFillAreLeftToTheUsualAnswers() {
        assertThat(client.offer(Request.of("POST", "/castles/1/siege"))).isEmpty();
        assertThat(client.offer(Request.of("GET", "/regions/loire"))).isEmpty();

        client.seed("/regions", "{'id': 'loire', 'name': 'Loire'}");
        assertThat(client.get("/regions/loire").path("name").asText()).isEqualTo("Loire");
        assertThat(client.send("GET", "/regions/alsace").status()).isEqualTo(404);
    }

    @Test
    void aCopyHasItsOwnStateAndMakesTheSameIds() {
        String keep = client.create("/castles", "{'name': 'Keep'}");
        StatefulMockClient other = new StatefulMockClient(StatefulMockClient.VALIDATOR, client.mockState.copy());

        assertThat(other.create(keep + "/rooms", "{}")).isEqualTo(client.create(keep + "/rooms", "{}"));
        other.send("DELETE", keep);
        assertThat(client.get("/castles")).hasSize(1);
        client.mockState.clear();
        assertThat(client.get("/castles")).isEmpty();
    }

    @Test
    void clientsThatWriteAtOnceEachGetAnId() {
        ValidatedRequest create = StatefulMockClient.VALIDATOR.validateRequest(
                StatefulMockClient.request("POST", "/castles", "application/json", "{'name': 'Keep'}"));

        assertThat(IntStream.range(0, 60)
                        .parallel()
                        .mapToObj(i -> client.mockState
                                .respond(create, List.of())
                                .orElseThrow()
                                .response()
                                .bodyText()))
                .doesNotHaveDuplicates();
        assertThat(client.get("/castles?limit=100")).hasSize(60);
    }

    @Test
    void theStateHasABoundAndDeletingMakesRoom() {
        String large = "{'name': '" + "x".repeat(InMemoryResourceStore.MAX_CHARACTERS / 2) + "'}";
        String first = client.create("/castles", large);

        assertThatThrownBy(() -> client.create("/castles", large))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("at most 10000 resources and 16 MB");
        client.send("DELETE", first);
        assertThat(client.create("/castles", large)).isEqualTo("/castles/700002");
    }
}
