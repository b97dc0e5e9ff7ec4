package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.access.AccessScope;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixtureRoutesTest {
    private CastleRegistry castles;

    @BeforeEach
    void start(@TempDir Path folder) {
        castles = new CastleRegistry(DatabaseEngine.SQLITE, folder);
    }

    @AfterEach
    void stop() {
        castles.close();
    }

    @Test
    void aDraftIsCreditedToItsKeysOwnerHasNoSecretAndMustFitTheSpec() {
        String key = castles.server.key("client CI", Set.of(AccessScope.RECORD), "castle-client");
        JsonNode draft = castles.expect(
                201, ValidatingApiClient.withKey(CastleRegistry.exchange(1, "castle-client", "first"), key));
        assertThat(draft.path("createdFrom").path("by").asText()).isEqualTo("client CI");
        assertThat(castles.get("/api/fixtures/" + draft.path("id").asText())).isEqualTo(draft);
        assertThat(castles.contents()).noneMatch(row -> row.contains("open-sesame"));
        Request misfit = CastleRegistry.exchange(2, "castle-client", "first");
        assertThat(castles.refused(
                        422,
                        misfit.withBody("application/json", misfit.bodyText().replace("\"Chambord\"", "7"))))
                .contains("$.name");
        castles.refused(403, ValidatingApiClient.withKey(CastleRegistry.decision("approved", draft), key));
    }

    @Test
    void eachFilterFindsAllThatMatchAcrossPages() {
        List<String> ids = IntStream.range(0, 12)
                .mapToObj(n -> castles.expect(
                                201, CastleRegistry.exchange(n, n < 5 ? "web" : "app", n % 4 == 0 ? "rare" : "usual"))
                        .path("id")
                        .asText())
                .toList();
        castles.expect(200, CastleRegistry.decision("approved", castles.get("/api/fixtures/" + ids.get(4))));
        assertThat(ids("")).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(ids("consumer=web")).containsExactlyInAnyOrderElementsOf(ids.subList(0, 5));
        assertThat(ids("run=rare")).containsExactlyInAnyOrder(ids.get(0), ids.get(4), ids.get(8));
        assertThat(ids("run=usual&provider=castle-service&operation=getCastle&source=manual"))
                .hasSize(9)
                .doesNotHaveDuplicates();
        assertThat(ids("run=rare&status=draft")).containsExactlyInAnyOrder(ids.get(0), ids.get(8));
        Stream.of("provider=inn-service", "operation=addMotto", "source=consumer", "run=other", "status=rejected")
                .forEach(filter -> assertThat(ids(filter)).as(filter).isEmpty());
    }

    @Test
    void aRunIsApprovedByTheKeysOwnerWholeOrNotAtAll() {
        JsonNode first = castles.draft(1);
        JsonNode second = castles.draft(2);
        edit(second);
        String key = castles.server.key("Reviewer", Set.of(AccessScope.APPROVE), "castle-service");
        assertThat(castles.refused(
                        409, ValidatingApiClient.withKey(CastleRegistry.decision("approved", first, second), key)))
                .contains("has changed since it was shown");
        JsonNode shownAgain = castles.get("/api/fixtures/" + second.path("id").asText());
        JsonNode approved = castles.expect(
                200, ValidatingApiClient.withKey(CastleRegistry.decision("approved", first, shownAgain), key));
        assertThat(approved.findValuesAsText("approvedBy")).containsExactly("Reviewer", "Reviewer");
        assertThat(ids("status=draft")).isEmpty();
        castles.refused(400, CastleRegistry.decision("approved"));
    }

    @Test
    void aReasonIsNotedOnceAndAnUpdateLeavesAnApprovalStanding() {
        JsonNode fixture = castles.draft(1);
        String target = "/api/fixtures/" + fixture.path("id").asText();
        String rejection = CastleRegistry.decision("rejected", fixture)
                .bodyText()
                .replaceFirst("\\{", "{'reason': 'Never promised.',");
        castles.expect(200, "POST", "/api/decisions", rejection);
        castles.expect(200, "POST", "/api/decisions", rejection);
        assertThat(castles.get(target).path("notes").asText()).isEqualTo("Never promised.");
        assertThat(ids("status=rejected")).hasSize(1);

        castles.expect(200, CastleRegistry.decision("approved", fixture));
        castles.refused(404, "PATCH", target, "{'priority': 9, 'environments': ['prod']}");
        JsonNode updated = castles.expect(
                200, "PATCH", target, "{'priority': 9, 'notes': 'Seen.', 'environments': ['production']}");
        assertThat(updated).isEqualTo(castles.get(target));
        assertThat(Stream.of("status", "priority", "notes")
                        .map(name -> updated.path(name).asText()))
                .containsExactly("approved", "9", "Seen.");
        assertThat(castles.all("/api/replay?provider=castle-service", "id")).isEmpty();
        assertThat(castles.all("/api/replay?provider=castle-service&environment=production", "id"))
                .hasSize(1);
    }

    @Test
    void aProviderReplaysByPriorityAndMissesNothingBetweenPages() {
        JsonNode[] fixtures = IntStream.range(0, 5).mapToObj(castles::draft).toArray(JsonNode[]::new);
        castles.expect(200, CastleRegistry.decision("approved", Arrays.copyOf(fixtures, 4)));
        castles.expect(200, "PATCH", "/api/fixtures/" + fixtures[2].path("id").asText(), "{'priority': 9}");
        assertThat(castles.all("/api/replay?provider=castle-service", "id"))
                .hasSize(4)
                .startsWith(fixtures[2].path("id").asText());
        String next = castles.get("/api/replay?provider=castle-service&limit=2")
                .path("next")
                .asText();
        castles.expect(200, CastleRegistry.decision("approved", fixtures[4]));
        castles.refused(409, "GET", "/api/replay?provider=castle-service&after=" + next, "");
    }

    @Test
    void aResultIsForTheContentThatWasReplayed() {
        JsonNode frozen = castles.draft(1);
        castles.expect(200, CastleRegistry.decision("approved", frozen));
        castles.expect(201, "PUT", "/api/services/castle-client/versions/1", "{}");
        castles.deploy("deployed", "castle-client", "1");
        JsonNode loose = castles.draft(2);
        edit(frozen);
        edit(loose);
        castles.refused(409, CastleRegistry.result("unpublished", loose, true));
        assertThat(castles.all("/api/replay?provider=castle-service", "content"))
                .contains(frozen.path("content").asText());
        castles.expect(200, CastleRegistry.result("unpublished", frozen, true));
        assertThat(castles.all("/api/results?provider=castle-service&version=unpublished", "content"))
                .containsExactly(frozen.path("content").asText());
    }

    @Test
    void aFixtureThatIsReportedTwicePassesOnlyIfItDidBothTimes() {
        JsonNode fixture = castles.draft(1);
        ObjectNode report = (ObjectNode)
                Json.parse(CastleRegistry.result("1.4.0", fixture, false).body());
        ((ArrayNode) report.path("results"))
                .add(report.path("results").path(0).<ObjectNode>deepCopy().put("passed", true));
        assertThat(castles.expect(200, "POST", "/api/results", Json.compact(report)))
                .hasToString("{\"passed\":0,\"failed\":1}");
        assertThat(castles.all("/api/results?provider=castle-service&version=1.4.0", "passed"))
                .containsExactly("false");
    }

    private List<String> ids(String filter) {
        return castles.all("/api/fixtures" + (filter.isEmpty() ? "" : "?" + filter), "id");
    }

    private void edit(JsonNode fixture) {
        Store store = castles.server.asAdmin();
        StoredFixture stored =
                new FixtureRepository(store).getByIdPrefix(fixture.path("id").asText());
        ObjectNode edited = stored.document().deepCopy();
        ((ObjectNode) edited.at("/response/body")).put("name", "Amboise");
        store.change(changes -> {
            changes.put(stored.key(), edited);
            return edited;
        });
    }
}
