package dev.parley.cli.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.CliProject.Run;
import dev.parley.fixture.Fixtures;
import dev.parley.fixture.ManualFixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.TextFiles;
import dev.parley.reference.internal.page.ApiReferencePage;
import dev.parley.spec.Spec;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiDocsCommandTest {
    private static final String MANIFEST = """
            pactoVersion: "1.0"
            service: {name: castles, version: 1.0.0, owner: masons}
            interfaces:
              - {name: api, type: http, port: 8080, contract: openapi.yaml}
            configuration: {schema: settings.json}
            policies:
              - {name: scaled, schema: policy.json}
            runtime:
              workload: service
              state: {type: stateless, persistence: {scope: local, durability: ephemeral}, dataCriticality: low}
            """;

    @TempDir
    Path folder;

    private CliProject cli;

    @BeforeEach
    void found() {
        cli = new CliProject(folder);
    }

    private String manifest(String policy) {
        cli.write("openapi.yaml", CliProject.SPEC);
        cli.write("settings.json", "{\"required\": [\"MOAT\"], \"properties\": {\"MOAT\": {\"type\": \"integer\"}}}");
        cli.write("policy.json", policy);
        return cli.write("pacto.yaml", MANIFEST);
    }

    @Test
    void theFormatFollowsTheFileWhichIsOverwrittenOnlyWithForce() {
        String file = cli.write("API.md", "mine");

        assertThat(cli.runOk("docs", cli.spec()).out()).startsWith("<!doctype html>");
        assertThat(cli.run("docs", cli.spec(), "--output", file).status()).isEqualTo(2);
        assertThat(Path.of(file)).hasContent("mine");
        assertThat(cli.runOk("docs --force --json", cli.spec(), "--output", file)
                        .json()
                        .path("operations")
                        .asInt())
                .isOne();
        assertThat(TextFiles.read(Path.of(file))).startsWith("# Castles 1.0.0\n");
        assertThat(cli.folder).doesNotExist();
    }

    @Test
    void onlyApprovedFixturesThatStillFitAreExamplesYetDraftsShowUse() {
        cli.approved("web", "shows", "/castles/42", "'year': 1519");
        cli.runTest("app", "castles", "lists", "/castles/43", "'kind': 'keep'");

        String text = cli.runOk("docs --format markdown --provider castles --url https://castles.example/", cli.spec())
                .out();
        String changed = cli.runOk(
                        "docs --format markdown --provider castles",
                        cli.spec("year: {type: integer}", "year: {type: string}"))
                .out();

        assertThat(text)
                .contains(
                        "An approved fixture of web.",
                        "curl https://castles.example/castles/42\n",
                        "\"year\": 1519",
                        "**Used by:** app, web",
                        "| web | [GET /castles/{id}](#op-getcastle) | `$.year` |")
                .doesNotContain("castles/43");
        assertThat(changed).contains("Generated from the spec.").doesNotContain("An approved fixture");
    }

    @Test
    void theServedFormOfAFixtureNamesItsStatesAndGetsItsAnswer() throws Exception {
        Fixtures fixtures = Fixtures.open(cli.folder);
        ManualFixture ruin = ManualFixture.of(
                        "castles",
                        Request.of("GET", "/castles/42"),
                        Response.of(200).withBody("application/json", "{\"name\": \"Rubble\"}"))
                .given("a ruin", Map.of("id", 42));
        fixtures.approve(List.of(fixtures.add(ruin, Spec.parse(CliProject.SPEC))), "test");
        ProjectContext project = ProjectContext.ofProcess()
                .overriddenBy(key -> Optional.of(cli.folder.toString()).filter(value -> key.equals("parley.store")));
        ApiReferenceInputLoader sources = ApiReferenceInputLoader.find(
                Optional.of(cli.spec()), Optional.of("castles"), Optional.empty(), project);
        ApiReferencePage.TryItForm tryItForm = sources.referenceSource()
                .buildPage(api -> Optional.empty())
                .chapters()
                .get(1)
                .entries()
                .get(0)
                .operation()
                .orElseThrow()
                .examples()
                .get(0)
                .tryItForm();
        String form = Json.compact(Json.object()
                .put("api", 0)
                .put("method", "GET")
                .put("target", tryItForm.target())
                .put("headers", tryItForm.headers()));

        try (ApiReferenceServer server = new ApiReferenceServer(sources, Optional.empty(), 0)) {
            HttpRequest post = HttpRequest.newBuilder(URI.create(server.url() + "/try"))
                    .POST(HttpRequest.BodyPublishers.ofString(form))
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(post, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("Rubble");
        }
    }

    @Test
    void theProviderIsFoundByTheNameOfItsSpec() {
        cli.approved("web", "shows", "/castles/42", "");

        assertThat(cli.runOk("docs", cli.write("castles.openapi.yaml", CliProject.SPEC))
                        .out())
                .contains("An approved fixture of web.");
    }

    @Test
    void withoutAFileThePublishedVersionIsShown() {
        cli.publishProvider("1");
        cli.publishProvider("2", "title: Castles", "title: Keeps");

        assertThat(cli.runOk("docs --provider castles").out()).contains("<title>Keeps</title>");
        assertThat(cli.runOk("docs --provider castles --version 1").out()).contains("<title>Castles</title>");
    }

    @Test
    void aManifestAddsItsInterfacesConfigurationRuntimeAndPolicies() {
        assertThat(cli.runOk("docs --format markdown", manifest("{\"required\": [\"scaling\"]}"))
                        .out())
                .contains(
                        "| `api` | http | 8080 |",
                        "| `MOAT` *required* | integer |",
                        "| Workload | service |",
                        "| scaled | `policy.json` | **failed** |",
                        "`GET /castles/{id}`");
    }

    @Test
    void aPublishedManifestIsShownWithOrWithoutTheSpec() {
        cli.runOk("publish --service castles --version 1.0.0 --manifest", manifest("{}"));

        for (Run run : List.of(
                cli.runOk("docs --format md --provider castles"),
                cli.runOk("docs --format md --provider castles", cli.spec()))) {
            assertThat(run.out()).contains("| scaled | `policy.json` | passed |", "`GET /castles/{id}`");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "docs, nothing to describe",
        "docs --provider castels, castles",
        "docs --provider castles, has published no spec",
        "docs a.yaml --port 1, Add --serve",
        "docs a.yaml --serve --format md, writes no file",
        "docs a.yaml --url castles, must be an HTTP address"
    })
    void whatCannotBeDoneIsRefused(String line, String message) {
        cli.approved("web", "shows", "/castles/42", "");

        Run run = cli.run(line);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
