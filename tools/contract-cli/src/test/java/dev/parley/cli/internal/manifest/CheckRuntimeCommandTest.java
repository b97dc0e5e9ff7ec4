package dev.parley.cli.internal.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.graph.ManifestFolders;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckRuntimeCommandTest {
    private static final String FACTS = """
            {"ports": [8080], "paths": ["GET /loans", "delete /v1/loans/:loanId"], "health": {"path": "/ready", "status": 200}, "metrics": {"status": 200},
             "configuration": {"DB_URL": "hunter2", "days": 3}, "image": "docker.io/library/lending:1.2.0@sha256:ab", "replicas": 2}""";

    @TempDir
    Path root;

    private final Map<String, String> answers = new ConcurrentHashMap<>(Map.of(
            "GET /ready",
            "200 ok",
            "GET /metrics",
            "200 up 1",
            "GET /v1/loans",
            "200 []",
            "OPTIONS /v1/loans/1",
            "204 "));
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private ManifestFolders folders;
    private HttpServer server;
    private String folder;

    @BeforeEach
    void open() throws IOException {
        folders = new ManifestFolders(root);
        folder = manifest(8080, "/ready");
        folders.write("lending/api.yaml", """
                openapi: 3.0.3
                info: {title: T, version: '1'}
                servers: [{url: /v1}]
                paths:
                  /loans: {get: {responses: {'200': {description: All.}}}}
                  /loans/{id}: {delete: {responses: {'204': {description: Gone.}}}}
                """);
        folders.write(
                "lending/settings.json",
                "{\"required\": [\"db\", \"days\"], \"properties\": {\"db\": {\"required\": [\"url\"]}, \"extra\": {}}}");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void close() {
        server.stop(0);
    }

    @Test
    void whatCannotBeSeenFromOutsideIsUnknownUntilItIsGivenOrSkipped() {
        assertThat(outcome("--url", url())).isEqualTo("unknown configuration=unknown image=unknown replicas=unknown");
        assertThat(outcome("--url", url(), "--facts", folders.write("facts.json", FACTS)))
                .isEqualTo("compliant");
        assertThat(live()).isEqualTo("compliant");
        assertThat(requests)
                .allMatch(request -> request.matches("(GET|OPTIONS) .*"))
                .doesNotContain("GET /v1/loans/1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        GET /ready;          503 down;                non-compliant health=failed
        GET /ready;          200 {"status": "DOWN"};  non-compliant health=failed
        GET /ready;          200 {"db": {"status": "UP"}, "status": "DOWN"}; non-compliant health=failed
        GET /ready;          200 {"mail": {"status": "DOWN"}, "status": "UP"}; compliant
        GET /ready;          200 <html>Sign in</html>; unknown health=unknown
        GET /ready;          401 who;                 unknown health=unknown
        GET /ready;          302 /elsewhere;          unknown health=unknown
        GET /metrics;        404 none;                non-compliant metrics=failed
        GET /metrics;        '200 ';                  non-compliant metrics=failed
        GET /metrics;        200 endless;             compliant
        GET /v1/loans;       404 none;                non-compliant paths=failed
        GET /v1/loans;       500 oops;                unknown paths=unknown
        OPTIONS /v1/loans/1; 404 none;                unknown paths=unknown
        *;                   200 anything;            unknown paths=unknown
        """)
    void eachAnswerIsJudgedForWhatItShows(String request, String answer, String outcome) {
        answers.put(request, answer);
        assertThat(live()).isEqualTo(outcome);
        assertThat(requests).doesNotContain("GET /elsewhere");
    }

    @Test
    void goodFactsDoNotHideAFaultThatIsSeen() {
        answers.put("GET /ready", "500 oops");
        assertThat(outcome("--url", url(), "--facts", folders.write("facts.json", FACTS)))
                .isEqualTo("non-compliant health=failed");
    }

    @Test
    void aHostIsAskedAtTheDeclaredPortAndAPathStaysAPath() {
        manifest(server.getAddress().getPort(), "//@/a b#c");
        assertThat(outcome("--host", "127.0.0.1", "--skip", "configuration,image,replicas"))
                .isEqualTo("non-compliant health=failed");
        assertThat(requests).contains("GET //@/a%20b%23c");
    }

    @Test
    void aClosedPortFailsAndASilentOneIsUnknown() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
            assertThat(outcome(
                            "--url",
                            "http://127.0.0.1:" + silent.getLocalPort(),
                            "--timeout",
                            "1",
                            "--skip",
                            "configuration,image,replicas,ports"))
                    .isEqualTo("unknown paths=unknown health=unknown metrics=unknown");
        }
        try (Socket bound = new Socket()) {
            bound.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertThat(outcome("--url", "http://127.0.0.1:" + bound.getLocalPort()))
                    .startsWith("non-compliant ports=failed paths=unknown health=failed");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        [8080];          [80];          non-compliant ports=failed
        [8080];          null;          unknown ports=unknown
        GET /loans;      POST /loans;   non-compliant paths=failed
        GET /loans;      /loans;        compliant
        /ready;          /other;        unknown health=unknown
        {"status": 200}; {"status": 500}; non-compliant metrics=failed
        DB_URL;          DB_USER;       non-compliant configuration=failed
        "days": 3;       "days": null;  non-compliant configuration=failed
        :1.2.0;          :1.1.0;        non-compliant image=failed
        library/;        other/;        non-compliant image=failed
        :1.2.0@;         @;             unknown image=unknown
        "replicas": 2;   "replicas": 1; non-compliant replicas=failed
        [8080];          ["8080"];      compliant
        "replicas": 2;   "replicas": 2.0; compliant
        "replicas": 2;   "replicas": 7; non-compliant replicas=failed
        """)
    void eachFactIsHeldAgainstTheManifest(String from, String to, String outcome) {
        assertThat(outcome("--facts", folders.write("facts.json", FACTS.replace(from, to))))
                .isEqualTo(outcome);
    }

    @Test
    void toHaveCheckedNothingIsNoPass() {
        folder = folders.manifest("bare", "1.0.0", "");
        assertThat(outcome("--facts", folders.write("facts.json", FACTS))).isEqualTo("unknown");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        --facts; {"replica": 2};              The nearest is "replicas"
        --facts; {"ports": "80"};             facts.json:1: "ports" should be
        --facts; {"configuration": "hunter2"}; "configuration" should be
        --facts; [];                          not a facts file
        --url;   http://me:hunter2@HERE;      no user
        --url;   HERE;                        should be like
        --host;  http://HERE;                 use --url
        """)
    void badInputGetsOneErrorThatShowsNoValue(String flag, String value, String message) {
        CliProject.Run run = folders.cli()
                .run(
                        "check-runtime",
                        folder,
                        flag,
                        flag.equals("--facts")
                                ? folders.write("facts.json", value)
                                : value.replace("HERE", url().substring("http://".length())));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("hunter2");
    }

    private String manifest(int port, String health) {
        folders.write("lending/pacto.yaml", """
                pactoVersion: '1.0'
                service: {name: lending, version: 1.2.0, image: {ref: 'lending:1.2.0'}}
                interfaces: [{name: api, type: http, port: %d, contract: api.yaml}]
                configuration: {schema: settings.json}
                runtime:
                  workload: service
                  state: {type: stateless, persistence: {scope: local, durability: ephemeral}, dataCriticality: low}
                  health: {interface: api, path: '%s'}
                  metrics: {interface: api, path: /metrics}
                scaling: {min: 2, max: 6}
                """.formatted(port, health));
        return root.resolve("lending").toString();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String request = exchange.getRequestMethod() + " " + exchange.getRequestURI();
        requests.add(request);
        String answer = answers.getOrDefault(request, answers.getOrDefault("*", "404 none"));
        int status = Integer.parseInt(Text.before(answer, ' '));
        String body = Text.after(answer, ' ');
        exchange.getResponseHeaders()
                .add(status == 204 ? "Allow" : "Location", status == 204 ? "GET, DELETE" : "/elsewhere");
        exchange.sendResponseHeaders(status, body.isEmpty() ? -1 : 0);
        try (exchange) {
            do {
                exchange.getResponseBody().write(body.getBytes(UTF_8));
            } while (body.equals("endless"));
        }
    }

    private String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private String live() {
        return outcome("--url", url(), "--skip", "configuration,image,replicas");
    }

    /** The phase, then each condition that is neither passed nor skipped. */
    private String outcome(String... flags) {
        CliProject.Run run = folders.cli()
                .run(
                        "check-runtime --json",
                        Stream.concat(Stream.of(folder), Stream.of(flags)).toArray(String[]::new));
        assertThat(run.out()).as(run.err()).isNotEmpty().doesNotContain("hunter2");
        String phase = run.json().path("phase").asText();
        assertThat(run.status()).isEqualTo(phase.equals("compliant") ? 0 : 1);
        return phase
                + Json.values(run.json().path("conditions"))
                        .filter(one -> !one.path("status").asText().matches("passed|skipped"))
                        .map(one -> " " + one.path("check").asText() + "="
                                + one.path("status").asText())
                        .collect(Collectors.joining());
    }
}
