package dev.parley.cli.internal.mock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MockCommandTest {
    private static final String SPEC = """
            openapi: 3.1.0
            info: {title: Gates, version: '1'}
            paths:
              /gates/{id}:
                get:
                  operationId: getGate
                  parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
                  responses:
                    '200':
                      description: A gate
                      content:
                        application/json:
                          schema: {type: object, required: [id], properties: {id: {type: integer}, name: {type: string}}}
                    '404': {description: None}
            """;

    @TempDir
    Path folder;

    private final ExecutorService background = Executors.newSingleThreadExecutor();
    private final StringWriter errors = new StringWriter();

    @AfterEach
    void stop() throws InterruptedException {
        background.shutdownNow();
        assertThat(background.awaitTermination(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void printsItsUrlAnswersAndReportsRefusalsButRecordsNothing() throws Exception {
        String url = serve("--minimal");

        assertThat(get(url + "/gates/7").body()).isEqualTo("{\"id\":7}");
        assertThat(get(url + "/gates/wide").statusCode()).isEqualTo(400);
        awaitLog("GET /gates/7  200  getGate", "GET /gates/wide  400", "path parameter id");
        assertThat(folder.resolve("store")).doesNotExist();
    }

    @Test
    void recordsEachExchangeAtOnceGivenBothNames() throws Exception {
        String url = serve("--provider", "gate-service", "--consumer", "gate-web");

        assertThat(get(url + "/gates/7", "Prefer", "code=404", "Parley-State", "gate is gone; id=7")
                        .statusCode())
                .isEqualTo(404);

        assertThat(folder.resolve("store/gate-service/fixtures/getGate")
                        .toFile()
                        .listFiles())
                .singleElement()
                .satisfies(file -> assertThat(file)
                        .content()
                        .contains("gate-web", "\"gate is gone\"", "404")
                        .doesNotContainIgnoringCase("prefer"));
        awaitLog("parley fixtures review");
    }

    @Test
    void injectsDelaysAndErrorsAndSaysSo() throws Exception {
        String url = serve("--delay", "0.03-0.04s", "--error-rate", "1", "--error-status", "502");
        get(url + "/gates/7");
        long start = System.nanoTime();

        assertThat(get(url + "/gates/7").statusCode()).isEqualTo(502);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(30));
        awaitLog("GET /gates/7  502  getGate  (injected: delay, status 502)");
    }

    @Test
    void recordsNoInjectedError() throws Exception {
        String url = serve(
                "--provider", "gate-service", "--consumer", "gate-web", "--error-rate", "1", "--error-status", "404");

        assertThat(get(url + "/gates/7").statusCode()).isEqualTo(404);
        assertThat(folder.resolve("store")).doesNotExist();
    }

    @Test
    void itsLinesShowNoSecret() throws Exception {
        String url = serve("-Dparley.redact=id");
        get(url + "/gates/8675309?key=hush", "Authorization", "Bearer hush");
        get(url + "/gates/8675309", "Prefer", "code=404");

        awaitLog("GET /gates/{id}  200", "GET /gates/{id}  404");
        assertThat(errors.toString()).doesNotContain("8675309", "hush");
    }

    @Test
    void isQuietOfAllButRefusalsIfAsked() throws Exception {
        String url = serve("--quiet");
        get(url + "/gates/7");
        get(url + "/gates/wide");

        awaitLog("GET /gates/wide breaks the spec");
        assertThat(errors.toString()).doesNotContain("/gates/7");
    }

    @Test
    void reloadsASpecOrAFileThatItRefersToAndOutlivesABrokenOne() throws Exception {
        String url = serve();
        Path part = Files.writeString(folder.resolve("name.yaml"), "const: Postern");

        Files.writeString(folder.resolve("gates.yaml"), "paths: [");
        awaitLog("gates.yaml:", "keeps using the previous spec");
        assertThat(get(url + "/gates/7").statusCode()).isEqualTo(200);

        Files.writeString(folder.resolve("gates.yaml"), SPEC.replace("{type: string}", "{$ref: name.yaml}"));
        awaitLog("Reloaded");
        assertThat(get(url + "/gates/7").body()).contains("Postern");

        errors.getBuffer().setLength(0);
        Files.writeString(part, "const: Barbican");
        awaitLog("Reloaded");
        assertThat(get(url + "/gates/7").body()).contains("Barbican");
    }

    @Test
    void saysThatItsPortIsInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(run(new PrintWriter(errors), "--port", "" + taken.getLocalPort()))
                    .isEqualTo(ExitCode.COULD_NOT_RUN);
            assertThat(errors.toString().lines())
                    .singleElement()
                    .asString()
                    .contains("Port " + taken.getLocalPort(), "in use");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--consumer=gate-web, --provider",
        "--port=70000, 65535",
        "--delay=soon, 200ms",
        "--delay=-5, 200ms",
        "--delay=2-1s, shorter time first",
        "--delay=4000s, an hour",
        "--error-rate=10, from 0 to 1",
        "--error-status=500, --error-rate"
    })
    void saysWhatIsWrongWithAFlag(String flag, String advice) throws IOException {
        assertThat(run(new PrintWriter(errors), flag)).isEqualTo(ExitCode.COULD_NOT_RUN);
        assertThat(errors.toString()).contains(advice);
    }

    /** The log is printed by a thread of its own. */
    private void awaitLog(String... pieces) throws InterruptedException {
        for (int i = 0; i < 2_000 && !Stream.of(pieces).allMatch(errors.toString()::contains); i++) {
            Thread.sleep(10);
        }
        assertThat(errors.toString()).contains(pieces);
    }

    private String serve(String... flags) throws IOException {
        PipedReader printed = new PipedReader();
        PrintWriter out = new PrintWriter(new PipedWriter(printed), true);
        Future<?> unused = background.submit(() -> {
            try (out) {
                return run(
                        out,
                        Stream.concat(Stream.of("--port", "0"), Stream.of(flags))
                                .toArray(String[]::new));
            }
        });
        String line = new BufferedReader(printed).readLine();
        assertThat(line).as("%s", errors).contains("1 operation", "http://127.0.0.1:");
        return line.substring(line.indexOf("http://"));
    }

    private int run(PrintWriter out, String... flags) throws IOException {
        Path spec = Files.writeString(folder.resolve("gates.yaml"), SPEC);
        List<String> arguments = new ArrayList<>(List.of(
                "mock", spec.toString(), "--store", folder.resolve("store").toString()));
        arguments.addAll(List.of(flags));
        return Main.run(
                new CommandConsole(InputStream.nullInputStream(), out, new PrintWriter(errors, true)),
                arguments.toArray(String[]::new));
    }

    private static HttpResponse<String> get(String url, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        return HttpClient.newHttpClient()
                .send((headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString());
    }
}
