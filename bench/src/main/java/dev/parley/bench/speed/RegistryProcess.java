package dev.parley.bench.speed;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.version.selection.ReplayFixtureSelector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Runs {@code parley serve} in a 512 MB heap. Each request is about a random service, and its result is checked. */
final class RegistryProcess implements AutoCloseable {
    /** The token that {@link BenchHttpClient} sends. */
    private static final String TOKEN = "any";

    final GeneratedHistory history;

    private final MeasuredProcess server;
    private final String url;
    private final ProjectContext project;
    private final Random random = new Random(1);

    RegistryProcess(GeneratedHistory history, String flag, String location) throws IOException, InterruptedException {
        int port = MeasuredProcess.freePort();
        this.history = history;
        url = MockServerBenchmarks.url(port, "");
        Map<String, String> values = Map.of("parley.store", url, "parley.token", TOKEN);
        project = ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(values.get(key)));
        server = MeasuredProcess.serving(
                List.of("./parley", "serve", flag, location, "--port", Integer.toString(port), "--rate", "1000000"),
                Map.of("PARLEY_JAVA_OPTS", "-Xmx512m", "PARLEY_ADMIN_TOKEN", TOKEN));
        server.untilServes(url + "/ready", "ready");
    }

    /** As {@code parley can-i-deploy} does it. */
    void canIDeployByClient() {
        Decision decision = CanIDeployQuery.forEnvironment("production")
                .with(next(), history.newest())
                .run(StoreFactory.open(project), project);
        if (decision.verdict() != Verdict.YES) {
            throw new IllegalStateException("The decision was " + decision);
        }
    }

    void canIDeployByApi() {
        get(
                "/api/can-i-deploy?environment=production&service=" + next() + "&version=" + history.newest(),
                "\"verdict\":\"yes\"");
    }

    /** As {@code parley verify} does it. */
    void fetchFixtures() {
        int found = ReplayFixtureSelector.select(StoreFactory.open(project), next(), Optional.empty())
                .size();
        if (found != 10) {
            throw new IllegalStateException("A provider had " + found + " fixtures.");
        }
    }

    void openInbox() {
        get("/", "ShipsTest.gets");
    }

    @Override
    public void close() {
        server.close();
    }

    private String next() {
        return GeneratedHistory.service(random.nextInt(history.services()));
    }

    private void get(String path, String expected) {
        try {
            BenchHttpClient.get(url + path, expected);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
