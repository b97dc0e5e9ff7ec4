package dev.parley.tasks.internal.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.replay.ReplayOptions;
import dev.parley.provider.internal.report.VerificationReportEntry;
import dev.parley.tasks.internal.CastleProject;
import dev.parley.tasks.internal.source.ContractSource;
import dev.parley.tasks.internal.source.FileContractSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyTaskTest implements VerificationListener {
    private final List<String> output = new CopyOnWriteArrayList<>();
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private CastleProject project;
    private HttpServer provider;

    /** The provider leaves out the name of castle 2. */
    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        project = new CastleProject(folder);
        provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        provider.createContext("/", exchange -> {
            calls.add(exchange.getRequestURI().getPath());
            byte[] body = (exchange.getRequestURI().getPath().equals("/castles/2") ? "{}" : "{\"name\": \"Blois\"}")
                    .getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        provider.start();
    }

    @AfterEach
    void stop() {
        provider.stop(0);
    }

    @Test
    void storesTheResultOfEachApprovedFixtureUnderTheVersion() {
        StoredFixture kept = project.approved(1);
        StoredFixture broken = project.approved(2);

        VerifyResult result = verify(Optional.empty(), Map.of(Setting.VERSION, "7"));

        assertThat(result.passed()).isFalse();
        assertThat(result.summary()).endsWith("stored for castles 7");
        assertThat(output).containsExactlyInAnyOrder("PASSED", "FAILED");
        assertThat(new ReplayResultRepository(project.store).passed("7", kept)).contains(true);
        assertThat(new ReplayResultRepository(project.store).passed("7", broken))
                .contains(false);
    }

    @Test
    void tooLittleCoverageFailsARunInWhichEveryFixturePasses() {
        project.approved(1);

        assertThat(verify(Optional.empty(), Map.of()).passed()).isTrue();
        VerifyResult result = verify(Optional.empty(), Map.of(Setting.MIN_COVERAGE, "100"));
        assertThat(result.passed()).isFalse();
        assertThat(result.problems()).singleElement().asString().contains("404");
    }

    @Test
    void aReadOnlyRunSendsGeneratedRequestsButReplaysNoFixture() {
        project.approved(424242);

        verify(Optional.of(Map.of("id", "blois")), Map.of(Setting.GENERATED_READ_ONLY, "true"));

        assertThat(calls).contains("/castles/blois").doesNotContain("/castles/424242");
        assertThat(output).anyMatch(line -> line.startsWith("No fixture is replayed"));
    }

    @Test
    void mergedReportsFailUntilSomeRunHasReplayedEachFixture() {
        for (StoredFixture fixture : List.of(project.approved(1), project.approved(3))) {
            String reports = project.folder
                    .resolve("of-" + fixture.request().path().charAt(9))
                    .toString();
            verify(Optional.empty(), Map.of(Setting.ONLY_ID, fixture.id(), Setting.REPORT_DIR, reports));
        }

        assertThat(merge(false, "of-1").problems()).singleElement().asString().contains("skipped in every run");
        assertThat(merge(true, "of-1").passed()).isTrue();
        assertThat(merge(false, "of-1", "of-3").passed()).isTrue();
    }

    private VerifyResult verify(Optional<Map<String, String>> generated, Map<Setting, String> settings) {
        Optional<ContractSource> spec =
                Optional.of(new FileContractSource(project.write("openapi.yaml", CastleProject.SPEC), project.context));
        String url = "http://127.0.0.1:" + provider.getAddress().getPort();
        return VerifyTask.run(
                new VerifyTask.Request("castles", spec, url, ReplayOptions.NONE, generated, this),
                project.context.with(settings));
    }

    private VerifyResult merge(boolean allowsSkipped, String... folders) {
        return MergeReportsTask.run(
                new MergeReportsTask.Request(Stream.of(folders).map(Path::of).toList(), allowsSkipped, this),
                project.context);
    }

    @Override
    public void onResult(VerificationReportEntry result) {
        output.add(result.verdict().name());
    }

    @Override
    public void onMessage(String text) {
        output.add(text);
    }

    @Override
    public void onProgress(String text) {}
}
