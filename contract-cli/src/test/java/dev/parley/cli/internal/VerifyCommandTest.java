package dev.parley.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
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
    @CsvSource({"--header, s3cret", "--query, s3cret", "--states-url, s3cret", "--timeout, 0"})
    void aBadFlagIsOneLineThatShowsNoSecret(String flag, String value) {
        assertThat(verify("belfry", flag, value)).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).doesNotContain("s3cret", "fault in Parley");
        assertThat(calls).isEmpty();
    }

    private int verify(String provider, String... more) {
        List<String> arguments = new ArrayList<>(List.of("verify", "--provider", provider, "--url", url));
        arguments.addAll(List.of(
                "--spec",
                folder.resolve("bells.yaml").toString(),
                "--store",
                folder.resolve("store").toString()));
        arguments.addAll(List.of(more));
        return Main.run(
                new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
                arguments.toArray(String[]::new));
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
