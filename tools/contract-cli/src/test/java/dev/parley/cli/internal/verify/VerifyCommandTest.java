package dev.parley.cli.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.fixture.Fixtures;
import dev.parley.fixture.ManualFixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private volatile String bell = "{\"tone\": 1}";

    @TempDir
    Path folder;

    private HttpServer server;
    private String url;

    @BeforeEach
    void approveAFixtureAndServe() throws IOException {
        Path spec = Files.writeString(folder.resolve("bells.yaml"), """
                openapi: 3.1.0
                servers: [{url: /v1}]
                paths:
                  /bells/{id}:
                    get:
                      operationId: getBell
                      responses: {200: {content: {application/json: {schema: {required: [tone]}}}}}
                """);
        Fixtures fixtures = Fixtures.open(folder.resolve("store"));
        ManualFixture fixture = ManualFixture.of(
                        "belfry",
                        Request.of("GET", "/bells/42"),
                        Response.of(200).withBody("application/json", bell))
                .given("bell exists", Map.of("id", "42"));
        fixtures.approve(List.of(fixtures.add(fixture, Spec.load(spec))), "reviewer");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aSoundProviderPassesWithItsStatesHeadersAndAStoredResult() {
        assertThat(verify(
                        "belfry",
                        "--states-url",
                        url + "/states",
                        "--header",
                        "X-Key: k",
                        "--query",
                        "q=a=b",
                        "--version",
                        "1.4"))
                .isZero();

        assertThat(out.toString())
                .contains("passed  manual: getBell given \"bell exists\"", "1 passed, 0 failed; stored for belfry 1.4");
        assertThat(calls).containsExactly("/states k", "/v1/bells/7?q=a%3Db k", "/states k");
        assertThat(folder.resolve("store/belfry/results")).isNotEmptyDirectory();
    }

    @Test
    void aWrongProviderIsAFindingAndJsonIsAllThatStandardOutputHolds() {
        bell = "{}";

        assertThat(verify(
                        "belfry",
                        "--states-url",
                        url + "/states",
                        "--base-path",
                        "/",
                        "--header",
                        "X-Key: s3cret-key",
                        "--json"))
                .isEqualTo(1);

        JsonNode report = Json.parse(out.toString());
        assertThat(report.path("passed").intValue()).isZero();
        assertThat(report.path("failed").intValue()).isEqualTo(1);
        assertThat(report.at("/results/0/violations/0/place").asText()).isEqualTo("$.tone");
        assertThat(err.toString()).contains("belfry broke an approved fixture", "curl " + url + "/bells/7 ");
        assertThat(out + " " + err).doesNotContain("s3cret");
    }

    @Test
    void aStateWithNowhereToGoIsAFindingThatNamesTheFlag() {
        assertThat(verify("belfry")).isEqualTo(1);
        assertThat(out.toString()).contains("Give --states-url", "0 passed, 1 failed");
    }

    @Test
    void aProviderThatIsDownIsNoFinding() {
        server.stop(0);

        assertThat(verify("belfry", "--states-url", url + "/states", "--json", "--version", "1"))
                .isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).startsWith("parley: Cannot reach " + url).hasLineCount(1);
        assertThat(folder.resolve("store/belfry/results")).doesNotExist();
    }

    @Test
    void nothingToVerifyIsAnErrorUnlessAllowed() {
        assertThat(verify("belfri")).isEqualTo(2);
        assertThat(err.toString()).contains("\"belfry\"", "--allow-empty");
        assertThat(verify("belfri", "--allow-empty")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "--header, s3cret",
        "--query, s3cret",
        "--states-url, s3cret",
        "--timeout, 0",
        "--shard, 3/2",
        "--consumer, nobody",
        "--min-coverage, all",
        "--trust-store, absent.pem",
        "--parallel, 0"
    })
    void aBadFlagIsOneLineThatShowsNoSecret(String flag, String value) {
        assertThat(verify("belfry", flag, value)).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).doesNotContain("s3cret", "internal error in Parley");
        assertThat(calls).isEmpty();
    }

    @Test
    void draftsAreProposedThenPreviewedAndNeverCounted() {
        assertThat(verify("belfry", "--states-url", url + "/states", "--propose-fixtures", "--wait", "5"))
                .isZero();
        assertThat(verify("belfry", "--states-url", url + "/states", "--preview-drafts", "--coverage"))
                .isZero();

        assertThat(out.toString())
                .contains(
                        "Proposed 1 draft",
                        "would pass  provider: getBell",
                        "GET /bells/{id}  200 fixture",
                        "1 passed, 0 failed; 1 of 1 draft would pass");
    }

    @Test
    void theReportsOfShardsAddUpAndAMissingOneIsAFinding() {
        Path shards = folder.resolve("shards");
        List<Integer> statuses = new ArrayList<>();
        for (int shard = 1; shard <= 2; shard++) {
            statuses.add(verify(
                    "belfry",
                    "--states-url",
                    url + "/states",
                    "--shard",
                    shard + "/2",
                    "--report-dir",
                    shards.toString(),
                    "--min-coverage",
                    "100"));
            statuses.add(parley(
                    "report",
                    shards.resolve("parley-belfry-" + shard + "-of-2.json").toString()));
        }
        out.getBuffer().setLength(0);

        assertThat(statuses).isIn(List.of(0, 0, 1, 1), List.of(1, 1, 0, 0));
        assertThat(parley(
                        "report",
                        shards.toString(),
                        "--min-coverage",
                        "100",
                        "--report-dir",
                        folder.resolve("sum").toString()))
                .isZero();
        assertThat(out.toString()).isEqualToIgnoringNewLines("1 passed, 0 failed; coverage 100% (1 of 1 response)");
        assertThat(folder.resolve("sum/parley-belfry.html")).content().contains("verdict passed");
    }

    @Test
    void whatIsNoReportOrIsAboutAnotherVersionIsRefused() throws IOException {
        for (String version : List.of("1", "2")) {
            verify(
                    "belfry",
                    "--version",
                    version,
                    "--report-dir",
                    folder.resolve(version).toString());
        }
        Path first = folder.resolve("1/parley-belfry.json");
        Path edited = Files.writeString(
                folder.resolve("edited.json"),
                Files.readString(first).replace("\"verdict\": \"failed\"", "\"verdict\": \"fine\""));

        assertThat(List.of(
                        parley("report", first.toString(), folder.resolve("2").toString()),
                        parley("report", edited.toString()),
                        parley("report", folder.resolve("bells.yaml").toString()),
                        parley("report", folder.toString())))
                .containsOnly(2);
        assertThat(err.toString())
                .contains(
                        "another provider, version or spec",
                        "edited.json:",
                        "not one of Parley's reports",
                        "has no parley-*.json");
    }

    @Test
    void generatedTestsNeedNoFixtureAndAddToCoverage() {
        assertThat(parley(
                        "verify",
                        "--generated",
                        "--spec",
                        folder.resolve("bells.yaml").toString(),
                        "--url",
                        url,
                        "--json"))
                .isZero();

        JsonNode report = Json.parse(out.toString());
        assertThat(report.at("/results/0/kind").asText()).isEqualTo("generated");
        assertThat(report.at("/coverage/reached").asInt()).isEqualTo(1);
        bell = "{}";
        assertThat(verify("unheard-of", "--generated")).isEqualTo(1);
    }

    @Test
    void aRunThatNeverReachesItsProviderStoresNoFailure() {
        Fixtures fixtures = Fixtures.open(folder.resolve("store"));
        ManualFixture last = ManualFixture.of(
                        "belfry",
                        Request.of("GET", "/bells/1"),
                        Response.of(200).withBody("application/json", bell))
                .priority(-1);
        fixtures.approve(List.of(fixtures.add(last, Spec.load(folder.resolve("bells.yaml")))), "reviewer");
        server.stop(0);

        assertThat(verify("belfry", "--version", "1")).isEqualTo(2);
        assertThat(out.toString()).contains("Give --states-url");
        assertThat(folder.resolve("store/belfry/results")).doesNotExist();
    }

    @Test
    void generatedTestsFollowTheFixturesWhichAReadOnlyRunSkips() {
        assertThat(verify("belfry", "--generated", "--read-only", "--states-url", url + "/states"))
                .isZero();
        assertThat(calls).isNotEmpty().noneMatch(call -> call.startsWith("/states"));
        assertThat(verify("belfry", "--generated", "--states-url", url + "/states"))
                .isZero();

        assertThat(out.toString()).contains("1 passed, 0 failed, 1 skipped", "2 passed, 0 failed");
    }

    private int verify(String provider, String... more) {
        List<String> arguments = new ArrayList<>(List.of("verify", "--provider", provider, "--url", url));
        arguments.addAll(List.of(
                "--spec",
                folder.resolve("bells.yaml").toString(),
                "--store",
                folder.resolve("store").toString()));
        arguments.addAll(List.of(more));
        return parley(arguments.toArray(String[]::new));
    }

    private int parley(String... arguments) {
        return Main.run(
                new CommandConsole(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
                arguments);
    }

    private void answer(HttpExchange exchange) throws IOException {
        calls.add(exchange.getRequestURI() + " " + exchange.getRequestHeaders().getFirst("X-Key"));
        byte[] body = (exchange.getRequestMethod().equals("POST") ? "{\"id\": 7}" : bell).getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
