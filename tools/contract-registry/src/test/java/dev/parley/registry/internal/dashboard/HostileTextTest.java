package dev.parley.registry.internal.dashboard;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.DEPLOYED;
import static dev.parley.internal.version.deployment.DeploymentEvent.Action.RELEASED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.DraftPreviewRepository;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.dashboard.TestTeams.Call;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.database.SqlStore;
import dev.parley.registry.internal.http.RequestAuthenticator;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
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
        try (TestRegistry registry = new TestRegistry(DatabaseEngine.SQLITE, folder)) {
            fill(new SqlStore(registry.database, registry.url()), name);
            String query = PercentEncoding.encode(MARKUP);
            Map<String, HtmlBrowser.Seen> pages = HtmlBrowser.signedIn(
                            registry.url(), registry.key(MARKUP, Set.of(AccessScope.ADMIN)))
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
            assertThat(DashboardRoutes.pageRoutes(RequestAuthenticator.ANONYMOUS))
                    .filteredOn(route -> route.method().equals("GET"))
                    .allSatisfy(route -> assertThat(pages).as(route.path()).anySatisfy((link, page) -> {
                        assertThat(Text.before(link, '?')).matches(route.path().replaceAll("\\{\\w+}", "[^/]+"));
                        assertThat(new HtmlBrowser.Seen(
                                                200,
                                                page.html()
                                                        .substring(page.html().indexOf("<main") + 1),
                                                Map.of())
                                        .text())
                                .contains(MARKUP);
                    }));
            assertThat(pages.get(DashboardLinks.service(name)).text()).contains("Services " + name + " Owned by");
        }
    }

    @Test
    void aComplaintThatRepeatsANameKeepsItText(@TempDir Path folder) {
        try (LocalDashboardServer dashboard = new LocalDashboardServer(
                ProjectContext.ofProcess().withStore(new FolderStore(folder)), MARKUP, 0, Throwable::printStackTrace)) {
            for (String target :
                    List.of("/service?name=", "/matrix?provider=", "/can-i-deploy?environment=e&service=")) {
                HtmlBrowser.Seen page = new HtmlBrowser(dashboard.url()).get(target + PercentEncoding.encode(MARKUP));
                assertThat(page.status()).isEqualTo(404);
                assertThat(page.html()).contains("&lt;xss").doesNotContain("<xss");
            }
        }
    }

    private static void fill(Store store, String name) {
        TestTeams teams = new TestTeams(store);
        String body = Json.compact(Json.object().put(MARKUP, MARKUP));
        String other = Json.compact(Json.object().put(MARKUP, 1));
        Call call = new Call("op" + MARKUP, "POST", "/things/{id}", body, 200, body);
        RecordingOrigin origin = new RecordingOrigin(name, MARKUP, "consumer" + MARKUP, MARKUP, MARKUP);
        StoredFixture old = teams.approve(teams.record(origin, call, MARKUP, body), MARKUP);
        StoredFixture draft = teams.record(origin, call.answering(other), MARKUP, other);
        teams.record(new RecordingOrigin(name, MARKUP, origin.consumer(), "", MARKUP), call, "", "{}");
        new FixtureReviewer(store)
                .setEnvironments(new FixtureReviewer(store).update(draft, null, MARKUP), List.of(name));
        new DraftPreviewRepository(store)
                .putAll(Map.of(draft, new DraftPreviewRepository.Preview(false, MARKUP, MARKUP)));
        teams.publish(name, name, MARKUP, List.of(call), List.of());
        teams.publish(name, "2" + MARKUP, MARKUP, List.of(call.answering(other)), List.of());
        teams.publish("things", MARKUP, MARKUP, List.of(call), List.of(), manifest());
        teams.publish("things", "2" + MARKUP, MARKUP, List.of(call.answering(other)), List.of(), manifest());
        teams.publish(origin.consumer(), MARKUP, MARKUP, List.of(), List.of(old, draft));
        new ReplayResultRepository(store).put(name, old, false);
        RecordDeploymentTask.run(
                RecordDeploymentTask.Request.of(DEPLOYED, name, name, name, MARKUP),
                ProjectContext.ofProcess().withStore(store));
        RecordDeploymentTask.run(
                RecordDeploymentTask.Request.of(RELEASED, origin.consumer(), MARKUP, name, MARKUP),
                ProjectContext.ofProcess().withStore(store));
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
