package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.fixture.ManualFixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Set-up from the entities that fixtures imply. */
@SuppressWarnings("unused") // Handlers are called by reflection.
class SeedingTest extends AbstractReplayTest {
    private static final Spec ROOMS = Spec.parse("""
            openapi: 3.0.3
            paths:
              /castles/{castleId}:
                get: {responses: {200: {content: {application/json: {schema: {required: [data], properties: {data:
                  {type: object, required: [id, name], properties: {id: {type: integer}, name: {type: string}}}}}}}}}}
              /castles/{castleId}/rooms:
                get: {responses: {200: {content: {application/json: {}}}, 404: {}}}
                post: {responses: {201: {}}}
              /castles/{castleId}/rooms/{id}:
                get: {responses: {404: {}, 200: {content: {application/json: {schema:
                  {type: object, required: [id, use], properties: {id: {type: string}, use: {type: string}}}}}}}}
                put: {requestBody: {content: {application/json: {}}}, responses: {200: {content: {application/json: {}}}, 201: {}}}
                delete: {responses: {204: {}}}
            """);

    record NewCastle(String name, int yearBuilt) {}

    static final class Castles {
        final List<NewCastle> rows = new ArrayList<>();

        String insert(NewCastle castle) {
            rows.add(castle);
            return "7";
        }

        void delete(String id) {
            rows.clear();
        }
    }

    /** The example of {@code docs/guides/provider-tests.md}. */
    record Seeds(Castles castles) {
        @State(State.ANY)
        Map<String, ?> seed(ProviderState state) {
            Map<String, String> ids = new HashMap<>();
            for (Entity entity : state.entities()) {
                String id = castles.insert(entity.as(NewCastle.class));
                state.cleanUp(() -> castles.delete(id));
                if (!entity.parameter().isEmpty()) {
                    ids.put(entity.parameter(), id);
                }
            }
            return ids;
        }
    }

    @Test
    void oneHandlerSeedsFixturesWithAndWithoutAState() {
        Castles castles = new Castles();
        List<NewCastle> seen = new CopyOnWriteArrayList<>();
        contracts.castle("1");
        contracts.castle("42", TestContractStore.EXISTS, Fixture.State.of("it is open"));
        server.responds(request -> {
            seen.addAll(castles.rows);
            return RawServer.json(200, TestContractStore.CASTLE);
        });

        contracts.verifier().states(new Seeds(castles)).build().verify(server.url());

        assertThat(server.lines()).containsExactly("GET /castles/7", "GET /castles/7");
        assertThat(seen).containsExactly(new NewCastle("Chambord", 1519), new NewCastle("Chambord", 1519));
        assertThat(castles.rows).isEmpty();
    }

    @Test
    void aHandlerOfTheStateOrOperationTakesItsPlace() {
        contracts.castle("1");
        contracts.castle("42", TestContractStore.EXISTS);

        contracts
                .verifier()
                .states(new Seeds(new Castles()))
                .states(new Object() {
                    @State("castle exists")
                    void exists() {}

                    @State(operation = "getCastle")
                    void before() {}
                })
                .build()
                .verify(server.url());

        assertThat(server.lines()).containsExactlyInAnyOrder("GET /castles/1", "GET /castles/42");
    }

    @Test
    void entitiesArePostedToTheStatesUrlWhenAskedFor() {
        contracts.castle("1");
        server.responds(request ->
                RawServer.json(200, request.method().equals("POST") ? "{\"id\": 7}" : TestContractStore.CASTLE));

        contracts
                .verifier()
                .statesUrl(server.url() + "/states")
                .setting("parley.postEntities", "true")
                .build()
                .verify(server.url());

        assertThat(server.lines()).containsExactly("POST /states", "GET /castles/7", "POST /states");
        assertThat(Json.parse(server.requests.get(0).body())
                        .at("/entities/0/fields/name")
                        .asText())
                .isEqualTo("Chambord");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GET /castles/4/rooms/a    | 200 | {\"id\": \"a\", \"use\": \"hall\"} | [castles/4, rooms/a]",
                "GET /castles/4/rooms/a    | 404 |                                    | [castles/4]",
                "GET /castles/4/rooms      | 404 |                                    | []",
                "GET /castles/4/rooms      | 200 | [{\"id\": \"a\"}, {\"id\": \"b\"}] | [castles/4, rooms/a, rooms/b]",
                "GET /castles/4/rooms      | 200 | {\"items\": [{\"id\": \"a\"}]}     | [castles/4, rooms/a]",
                "GET /castles/4/rooms      | 200 | {\"links\": [{\"id\": \"a\"}]}     | [castles/4]",
                "POST /castles/4/rooms     | 201 |                                    | [castles/4]",
                "PUT /castles/4/rooms/a    | 201 |                                    | [castles/4]",
                "DELETE /castles/4/rooms/a | 204 |                                    | [castles/4, rooms/a]"
            })
    void aFixtureImpliesWhatMustExistBeforeItIsSent(String line, int status, String body, String entities) {
        Request request = Request.of(Text.before(line, ' '), Text.after(line, ' '));

        assertThat(entitiesOf(request, body == null ? Response.of(status) : RawServer.json(status, body)))
                .hasToString(entities);
    }

    @Test
    void theElementsOfAListAddNoHintToAFailure() {
        Castles castles = new Castles();
        List<NewCastle> seen = new CopyOnWriteArrayList<>();
        contracts.approved(
                Request.of("GET", "/castles"), RawServer.json(200, "[" + TestContractStore.CASTLE + "]"), "{}");
        server.responds(request -> {
            seen.addAll(castles.rows);
            return RawServer.json(200, "[{}]");
        });

        Verification found =
                contracts.verifier().states(new Seeds(castles)).build().run(server.url());

        assertThat(seen).hasSize(1);
        assertThat(found.toString()).contains("$[0].name").doesNotContain("no parameter");
    }

    @Test
    void anEntityIsWholeThoughOnlyItsIdIsKnownAndLacksWhatAnUpdateSets() {
        Request update =
                Request.of("PUT", "/castles/4/rooms/a").withBody("application/json", "{\"use\": \"dungeon-9\"}");

        List<Entity> entities = entitiesOf(update, RawServer.json(200, "{\"id\": \"a\", \"use\": \"dungeon-9\"}"));

        assertThat(entities.get(0).fields())
                .containsKey("name")
                .extractingByKey("id")
                .hasToString("4");
        assertThat(entities.get(0).parameter()).isEqualTo("castleId");
        assertThat(entities.get(1).parents()).isEqualTo(Map.of("castleId", "4"));
        assertThat(entities.get(1).fields())
                .containsEntry("id", "a")
                .containsKey("use")
                .doesNotContainValue("dungeon-9");
    }

    private List<Entity> entitiesOf(Request request, Response response) {
        Fixtures fixtures = Fixtures.open(contracts.folder());
        fixtures.approve(
                List.of(fixtures.add(ManualFixture.of("castle-service", request, response), ROOMS)), "reviewer");
        server.responds(sent -> response);
        List<Entity> seen = new ArrayList<>();
        contracts
                .verifier()
                .spec(ROOMS)
                .states(new Object() {
                    @State(State.ANY)
                    void seed(ProviderState state) {
                        seen.addAll(state.entities());
                    }
                })
                .build()
                .verify(server.url());
        return seen;
    }
}
