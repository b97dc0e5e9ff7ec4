package dev.parley.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.FixtureFilter;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.interop.internal.ImportExportLoss;
import dev.parley.interop.internal.pact.export.PactExportResult;
import dev.parley.interop.internal.pact.export.PactFileWriter;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PactExportTest {
    private static final String CASTLE = """
            {"name": "Chambord", "door code": 7, "kind": "keep", "tags": ["a", "b"], "owner": {"name": "Anne"},
             "rooms": [{"id": 1, "view": null}, {"id": 2, "view": "park"}], "wings": [{"side": "east"}], "unread": true}
            """;

    private static final String IDS =
            "state: Pact does not put the ids that a state handler returns into the request. Make the handler create the recorded ids.";

    private final StubProviderServer provider = new StubProviderServer();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        provider.close();
    }

    private PactAndParleyVerifiers with(
            Spec spec, String consumer, Request request, Response response, ResponseExpectations expects) {
        new NewFixture(
                        "castles",
                        consumer,
                        new Exchange(request, response),
                        List.of(Fixture.State.of("castle exists", Map.of("id", 42))),
                        1,
                        "")
                .expecting(expects)
                .addTo(
                        new FolderStore(folder.resolve("contracts")),
                        OpenApiValidator.of(OpenApiSpec.of(spec), ProjectContext.ofProcess()));
        PactAndParleyVerifiers verifiers = new PactAndParleyVerifiers(provider, folder, spec);
        verifiers
                .fixtures()
                .approve(verifiers.fixtures().list(FixtureFilter.all().awaitingReview()), "test");
        return verifiers;
    }

    private PactAndParleyVerifiers with(String consumer, ResponseExpectations expects) {
        return with(InteropTestSpecs.OPEN, consumer, Request.of("GET", "/castles/42"), castle(), expects);
    }

    private static Response castle() {
        return Response.of(200)
                .withBody("application/json", CASTLE)
                .withHeader("ETag", "v1")
                .withHeader("X-Region", "Loire");
    }

    private static PactExportResult export(PactAndParleyVerifiers verifiers, Path to) {
        return new PactFileWriter(to, false).write(verifiers.fixtures().list(), Optional.empty());
    }

    @Test
    void pactsVerifierJudgesAnExportAsReplayJudgesTheFixture() throws IOException {
        ResponseExpectations expects = ResponseExpectations.sameTypesAs(Json.parse("""
                        {"name": "x", "door code": 1, "owner": {}, "rooms": [{"id": 1, "view": null}, {"id": 2, "view": "x"}]}"""))
                .and(ResponseExpectations.exactly(Json.parse(
                        "{\"kind\": \"keep\", \"tags\": [\"a\", \"b\"], \"wings\": [{\"side\": \"east\"}]}")))
                .and(ResponseExpectations.header("ETag"))
                .and(ResponseExpectations.headerExactly("X-Region", "Loire"));
        PactAndParleyVerifiers verifiers = with("web", expects);

        PactExportResult result = export(verifiers, folder.resolve("pacts"));

        assertThat(result.losses()).extracting(ImportExportLoss::reason).containsExactly(IDS);
        assertThat(result.files()).containsExactly(folder.resolve("pacts/web-castles.json"));
        verifiers.assertAgreeOnVariantsOf(castle(), result.files().get(0));
        assertThat(provider.states.get(0).path("params")).isEqualTo(Json.parse("{\"id\": 42}"));
    }

    @Test
    void pactSendsTheFixturesRequest() throws IOException {
        Request request = Request.of("PUT", "/castles/a+b%20c?q=1%2B1%20%26&tag=x&tag=y")
                .withHeader("X-Tenant", "t1")
                .withBody("application/json", "{\"name\":\"é\"}");
        PactAndParleyVerifiers verifiers =
                with(InteropTestSpecs.OPEN, "web", request, Response.of(204), ResponseExpectations.NONE);
        provider.response = Response.of(204);

        assertThat(verifiers.pactPasses(export(verifiers, folder).files().get(0)))
                .isTrue();
        Request sent = provider.requests.get(0);
        assertThat(List.of(
                        PercentEncoding.decode(sent.path()),
                        sent.query("q"),
                        sent.query("tag"),
                        sent.headers().all("X-Tenant"),
                        Json.compact(Json.parse(sent.body()))))
                .isEqualTo(List.of(
                        "/castles/a+b c", List.of("1+1 &"), List.of("x", "y"), List.of("t1"), "{\"name\":\"é\"}"));
    }

    @Test
    void theSpecAddsItsBasePathAndRequiredFields() throws IOException {
        Response right = Response.of(200)
                .withHeader("ETag", "1")
                .withBody("application/json", "{\"id\": 1, \"name\": \"a\", \"kind\": \"keep\", \"motto\": \"b\"}");
        PactAndParleyVerifiers verifiers = with(
                InteropTestSpecs.STRICT, "web", Request.of("GET", "/castles/42"), right, ResponseExpectations.NONE);
        assertThat(export(verifiers, folder.resolve("bare")).losses())
                .extracting(ImportExportLoss::reason)
                .containsExactly(
                        IDS,
                        "request: it has no credentials. Have the verifier add the header authorization.",
                        "body: it is not checked, since the fixture leaves that to the spec.");

        Path file = new PactFileWriter(folder, false)
                .write(verifiers.fixtures().list(), Optional.of(OpenApiSpec.of(InteropTestSpecs.STRICT)))
                .files()
                .get(0);

        provider.response = right.withBody("application/json", "{\"id\": 2, \"name\": \"c\", \"kind\": \"palace\"}");
        assertThat(verifiers.pactPasses(file)).isTrue();
        assertThat(provider.requests.get(0).path()).isEqualTo("/v1/castles/42");
        provider.response = right.withBody("application/json", "{\"id\": 2, \"kind\": \"palace\"}");
        assertThat(verifiers.pactPasses(file)).isFalse();
    }

    @Test
    void whatPactCannotSayIsListedAndNotDemanded() throws IOException {
        PactAndParleyVerifiers verifiers = with(
                "web",
                ResponseExpectations.sameTypesAs(
                        Json.parse("{\"it's\": 1, \"rooms\": [{\"id\": 1}, {\"id\": 2, \"view\": \"x\"}]}")));

        PactExportResult result = export(verifiers, folder);

        assertThat(result.losses())
                .extracting(loss -> Text.before(loss.reason(), ':'))
                .containsExactlyInAnyOrder("$['it\\'s']", "$.rooms[*].view", "state");
        provider.response = Response.of(200).withBody("application/json", "{\"rooms\": [{\"id\": 5}]}");
        assertThat(verifiers.pactPasses(result.files().get(0))).isTrue();
    }

    @Test
    void nothingIsOverwrittenUnlessAsked() throws IOException {
        with("app", ResponseExpectations.NONE);
        PactAndParleyVerifiers web = with("web", ResponseExpectations.NONE);
        Path theirs = Files.writeString(folder.resolve("web-castles.json"), "theirs");

        assertThatThrownBy(() -> export(web, folder))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("the option \"overwrite\"");
        assertThat(theirs).hasContent("theirs");
        assertThat(folder.resolve("app-castles.json")).doesNotExist();

        new PactFileWriter(folder, true).write(web.fixtures().list(), Optional.empty());
        assertThat(theirs).content().contains("getCastle");
        assertThat(export(web, folder).files()).as("the same export again").hasSize(2);
    }

    @Test
    void aConsumersNameStaysInsideTheFolder() {
        with("../up", ResponseExpectations.NONE);
        with("Web", ResponseExpectations.NONE);
        List<Path> files = export(with("web", ResponseExpectations.NONE), folder.resolve("pacts"))
                .files();

        assertThat(files)
                .hasSize(3)
                .allSatisfy(file ->
                        assertThat(file).hasParentRaw(folder.resolve("pacts")).exists());
        assertThat(files)
                .extracting(file -> file.toString().toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
    }

    @Test
    void anEditedFixtureIsLeftOut() throws IOException {
        PactAndParleyVerifiers verifiers = with("web", ResponseExpectations.NONE);
        try (Stream<Path> files = Files.walk(folder.resolve("contracts/castles/fixtures"))) {
            Path file = files.filter(Files::isRegularFile).findFirst().orElseThrow();
            Files.writeString(file, Files.readString(file).replace("Chambord", "Blois"));
        }

        PactExportResult result = export(verifiers, folder.resolve("pacts"));

        assertThat(result.files()).isEmpty();
        assertThat(result.losses()).extracting(ImportExportLoss::kind).containsExactly(ImportExportLoss.Kind.LEFT_OUT);
    }
}
