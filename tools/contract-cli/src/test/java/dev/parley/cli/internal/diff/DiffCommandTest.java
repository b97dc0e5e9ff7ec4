package dev.parley.cli.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {version: 1.0.0}
            paths:
              /keeps:
                post:
                  operationId: build
                  requestBody:
                    content:
                      application/json:
                        schema: {$ref: '%s'}
                  responses: {204: {description: built}}
            keep:
              type: object
              required: [floors]
              properties:
                floors: {type: integer, maximum: 900}
            """;

    @TempDir
    Path folder;

    private String old;
    private String now;
    private String out;
    private String err;

    @BeforeEach
    void writeSpecs() throws IOException {
        old = write("old.yaml", SPEC.formatted("#/keep"));
        now = write("new.yaml", SPEC.formatted("#/keep").replace("900", "500"));
    }

    @Test
    void aBreakIsAFindingWithItsWitnessAdviceAndLine() {
        assertThat(run(old, now)).isEqualTo(1);
        assertThat(out).isEqualToNormalizingNewlines("""
                safe      info.version: It is still "1.0.0", but these changes call for 2.0.0.  [version-not-bumped]

                breaking  build, request body $.floors  [request-maximum]
                          It no longer accepts a number above 500.
                          witness   {"floors":501}
                          advice    Go on accepting such values until no caller sends one.
                          at        %s:16

                1 breaking, 0 risky and 1 safe change. Version bump: major.
                """.formatted(now));
    }

    @Test
    void jsonHasTheFixedKeys() {
        run("--json", old, now);

        assertThat(Json.parse(out).fieldNames()).toIterable().containsExactly("bump", "changes");
        assertThat(Json.parse(out).at("/changes/0")).isEqualTo(Json.parse("""
                {"code": "request-maximum", "level": "breaking", "operation": "build", "where": "request body $.floors",
                 "message": "It no longer accepts a number above 500. Go on accepting such values until no caller sends one.",
                 "witness": {"floors": 501}, "consumers": null}"""));
    }

    @Test
    void theUserChoosesWhatFails() throws IOException {
        String risky = write("risky.yaml", SPEC.formatted("#/nowhere"));

        assertThat(run(old, old)).isZero();
        assertThat(run(now, old)).isZero();
        assertThat(run(now, old, "--check-version")).isEqualTo(1);
        assertThat(run(old, now, "--fail-on", "never")).isZero();
        assertThat(run(old, risky)).isEqualTo(1);
        assertThat(run(old, risky, "--fail-on", "breaking")).isZero();
    }

    @Test
    void onlyWhatTouchesAConsumerFailsWhenAsked() throws IOException {
        String store = folder.resolve("contracts").toString();
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.of(Spec.load(old)), ProjectContext.ofProcess());
        ValidatedRequest request = validator.validateRequest(
                Request.of("POST", "/keeps").withBody("application/json", "{\"floors\":400}"));
        new FixtureRecorder(
                        StoreFactory.open(ProjectContext.ofProcess()
                                .overriddenBy(key -> Optional.of(store).filter(any -> key.equals("parley.store")))),
                        validator.project())
                .record(DraftFixtureFactory.capture(
                        new RecordingOrigin("keeps", "1", "web", "", ""),
                        List.of(RecordedInteraction.unstubbed(request, Response.of(204), List.of())),
                        validator.secrets()));
        String lower = write("lower.yaml", SPEC.formatted("#/keep").replace("900", "300"));

        assertThat(run(old, now, "--store", store, "--provider", "keeps", "--fail-on", "consumers"))
                .isZero();
        assertThat(out).contains("breaks    no known consumer");
        assertThat(run(old, lower, "--store", store, "--provider", "keeps", "--fail-on", "consumers"))
                .isEqualTo(1);
        assertThat(out).contains("breaks    web");
        assertThat(run(old, lower, "--store", store, "--provider", "kepes", "--fail-on", "consumers"))
                .isEqualTo(2);
        assertThat(err).contains("\"kepes\"", "keeps");
        assertThat(run(old, lower, "--fail-on", "consumers")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{code: request-maximum, operation: build, reason: agreed, expires: 2999-01-01}] | 0 | until 2999-01-01: agreed
            [{code: request-maximum, operation: '*', where: request body $.floors, reason: r, expires: 2999-01-01}] | 0 | (1 accepted)
            [{code: request-maximum, operation: build, reason: r, expires: 2001-01-01}] | 1 | expired on 2001-01-01
            [{code: request-maximum, operation: raze, reason: r, expires: 2999-01-01}] | 1 | matches no change
            [{code: request-maximum, reason: r, expires: 2999-01-01}] | 1 | matches no change
            [{code: request-maximum, operation: build, expires: 2999-01-01}] | 2 | accepted.yaml:2: this accepted change has no "reason"
            [{code: request-maximum, operation: build, reason: r, expires: 01/02/2999}] | 2 | Write a date
            [{code: request-maximun, reason: r, expires: 2999-01-01}] | 2 | request-maximum
            [{code: request-maximum, wher: x, reason: r, expires: 2999-01-01}] | 2 | no key "wher"
            [{code: request-maximum, where: [x], reason: r, expires: 2999-01-01}] | 2 | must be text
            {code: request-maximum} | 2 | must be a list
            '' | 1 | 1 breaking
            """)
    void anAcceptedChangeNeedsAReasonAndPassesUntilItExpires(String entries, int status, String told)
            throws IOException {
        assertThat(run(old, now, "--accepted", write("accepted.yaml", "\uFEFF# Agreed changes\r\n" + entries)))
                .isEqualTo(status);
        assertThat(out + err).contains(told);
    }

    @Test
    void aSpecsTextStaysTextInEveryFormat() throws IOException {
        String odd = write("odd.yaml", SPEC.formatted("#/keep").replace("build", "\"a`<b>@all\\n::error::x\""));

        run(odd, now, "--format", "markdown");
        assertThat(out).contains("- **request-maximum** `` a`<b>@all ::error::x, request body $.floors ``");
        run(odd, now, "--format", "github");
        assertThat(out.lines())
                .hasSize(2)
                .first()
                .asString()
                .contains("new.yaml,line=16,title=breaking request-maximum::a`<b>@all%0A::error::x");
        run(odd, now);
        assertThat(out.lines()).noneMatch(line -> line.strip().startsWith("::"));
    }

    @Test
    void aSpecMayComeFromAUrl() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream body = exchange.getResponseBody()) {
                Files.copy(Path.of(old), body);
            }
        });
        server.start();
        try {
            assertThat(run("http://localhost:" + server.getAddress().getPort() + "/openapi.yaml", now))
                    .isEqualTo(1);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aGitRevisionBringsItsOwnVersionOfEveryFile() throws Exception {
        String entry = write("api/openapi.yaml", SPEC.formatted("../shared%20parts/keep.yaml"));
        write("shared parts/keep.yaml", "{$ref: floors.yaml}");
        write("shared parts/floors.yaml", "{type: integer, maximum: 900}");
        git("init");
        git("add", ".");
        git(
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.com",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-m",
                "Add the spec");
        write("shared parts/floors.yaml", "{type: integer, maximum: 500}");

        assertThat(run("HEAD:" + entry, entry)).isEqualTo(1);
        assertThat(out).contains("witness   501");
        assertThat(run("HEAD:" + entry, "HEAD:" + entry)).isZero();
        assertThat(run("HEAD:" + entry + ".bak", entry)).isEqualTo(2);
        assertThat(err).contains("has no file");
        assertThat(run("--", "--version:" + entry, entry)).isEqualTo(2);
        assertThat(err).contains("git has no revision \"--version\"");
    }

    @Test
    void aSourceThatCannotBeReadIsNoPass() throws IOException {
        assertThat(run(old, folder.resolve("absent.yaml").toString())).isEqualTo(2);
        assertThat(run(old, write("empty.yaml", ""))).isEqualTo(2);
        assertThat(run("HEAD:" + old, now)).isEqualTo(2);
        assertThat(err).contains("REVISION:FILE").hasLineCount(1);
    }

    private int run(String... arguments) {
        StringWriter printed = new StringWriter();
        StringWriter told = new StringWriter();
        int status = Main.run(
                new CommandConsole(InputStream.nullInputStream(), new PrintWriter(printed), new PrintWriter(told)),
                Stream.concat(Stream.of("diff"), Stream.of(arguments)).toArray(String[]::new));
        out = printed.toString();
        err = told.toString();
        return status;
    }

    private String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private void git(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder git = new ProcessBuilder(
                Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
        assertThat(git.directory(folder.toFile()).start().waitFor()).isZero();
    }
}
