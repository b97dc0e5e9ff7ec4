package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.Previews;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.FolderStore;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Rollout;
import dev.parley.registry.internal.Engine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.dashboard.Teams.Call;
import dev.parley.registry.internal.dashboard.page.Links;
import dev.parley.registry.internal.database.SqlStore;
import dev.parley.registry.internal.http.Door;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fills every field of a store with markup, and follows every link. */
class HostileTextTest {
    private static final String MARKUP = "\"'><xss a=1>`</textarea></title>&lt;";

    @ParameterizedTest
    @ValueSource(strings = {"../a/b?c#d&e=%2F+ é" + MARKUP, ".."})
    void namesNotesAndBodiesStayTextAndEveryLinkLeadsToItsPage(String name, @TempDir Path folder) {
        try (TestRegistry registry = new TestRegistry(Engine.SQLITE, folder)) {
            fill(new SqlStore(registry.database, registry.url()), name);
            String query = Percent.encode(MARKUP);
            Map<String, Tab.Seen> pages = Tab.signedIn(registry.url(), registry.key(MARKUP, Set.of(Scope.ADMIN)))
                    .crawl(
                            "/search?q=" + query,
                            "/?provider=" + query,
                            "/graph?owner=" + query,
                            "/sign-in?next=/" + query,
                            "/fixtures?status=" + query);

            pages.forEach((link, page) -> {
                assertThat(page.status())
                        .as("%s %s", link, page.all("role=\"alert\">(.*?)</p>"))
                        .isEqualTo(200);
                if (!page.header("Content-Type").startsWith("application/json")) {
                    assertThat(page.html())
                            .as(link)
                            .doesNotContain("<xss", "\"'>", " style=", "<script>", "</textarea></title>");
                }
            });
            assertThat(Dashboard.pages(Door.OPEN))
                    .filteredOn(route -> route.method().equals("GET"))
                    .allSatisfy(route -> assertThat(pages).as(route.path()).anySatisfy((link, page) -> {
                        assertThat(Text.before(link, '?')).matches(route.path().replaceAll("\\{\\w+}", "[^/]+"));
                        assertThat(new Tab.Seen(
                                                200,
                                                page.html()
                                                        .substring(page.html().indexOf("<main") + 1),
                                                Map.of())
                                        .text())
                                .contains(MARKUP);
                    }));
            assertThat(pages.get(Links.service(name)).text()).contains("Services " + name + " Owned by");
        }
    }

    @Test
    void aComplaintThatRepeatsANameKeepsItText(@TempDir Path folder) {
        try (LocalDashboard dashboard =
                new LocalDashboard(new FolderStore(folder), MARKUP, 0, Throwable::printStackTrace)) {
            for (String target :
                    List.of("/service?name=", "/matrix?provider=", "/can-i-deploy?environment=e&service=")) {
                Tab.Seen page = new Tab(dashboard.url()).get(target + Percent.encode(MARKUP));
                assertThat(page.status()).isEqualTo(404);
                assertThat(page.html()).contains("&lt;xss").doesNotContain("<xss");
            }
        }
    }

    private static void fill(Store store, String name) {
        Teams teams = new Teams(store);
        String body = Json.compact(Json.object().put(MARKUP, MARKUP));
        String other = Json.compact(Json.object().put(MARKUP, 1));
        Call call = new Call("op" + MARKUP, "POST", "/things/{id}", body, 200, body);
        Origin origin = new Origin(name, MARKUP, "consumer" + MARKUP, MARKUP, MARKUP);
        StoredFixture old = teams.approve(teams.record(origin, call, MARKUP, body), MARKUP);
        StoredFixture draft = teams.record(origin, call.answering(other), MARKUP, other);
        teams.record(new Origin(name, MARKUP, origin.consumer(), "", MARKUP), call, "", "{}");
        new Decisions(store).limit(new Decisions(store).update(draft, null, MARKUP), List.of(name));
        new Previews(store).putAll(Map.of(draft, new Previews.Preview(false, MARKUP, MARKUP)));
        teams.publish(name, name, MARKUP, List.of(call), List.of());
        teams.publish(name, "2" + MARKUP, MARKUP, List.of(call.answering(other)), List.of());
        teams.publish("things", MARKUP, MARKUP, List.of(call), List.of(), manifest());
        teams.publish("things", "2" + MARKUP, MARKUP, List.of(call.answering(other)), List.of(), manifest());
        teams.publish(origin.consumer(), MARKUP, MARKUP, List.of(), List.of(old, draft));
        new Results(store).put(name, old, false);
        new Rollout(store, name, name, MARKUP).deploy(name);
        new Rollout(store, origin.consumer(), name, MARKUP).release(MARKUP);
    }

    private static Map<String, String> manifest() {
        String text = Json.compact(TextNode.valueOf(MARKUP));
        return Map.of(
                "pacto.yaml", """
                pactoVersion: "1.0"
                service: {name: things, version: 1.0.0, owner: TEXT, image: {ref: TEXT}}
                interfaces: [{name: TEXT, type: http, port: 80, contract: openapi.json}]
                configuration: {schema: schema.json}
                policies: [{name: TEXT, schema: schema.json}]
                metadata: {TEXT: TEXT}
                """.replace("TEXT", text),
                "schema.json", """
                {"required": [TEXT], "properties": {TEXT: {"type": "string", "default": TEXT, "description": TEXT}}}""".replace("TEXT", text));
    }
}
