package dev.parley.tasks.internal.publish;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.selection.ReplayFixtureSelector;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A real store, with short ways to act on it. Every provider has the operations {@code get0} to {@code get2}. */
public final class TestPipelines {
    public static final int OPERATIONS = 3;

    private static final OpenApiValidator CHECKER = OpenApiValidator.of(spec(OPERATIONS), ProjectContext.ofProcess());

    public final Path folder;
    public final Store store;
    public final Fixtures fixtures;
    public final ProjectContext project;

    public TestPipelines(Path folder) {
        this.folder = folder;
        store = new FolderStore(folder);
        fixtures = Fixtures.open(folder);
        project = ProjectContext.of(folder, Map.of(), warning -> {}).withStore(store);
    }

    public static OpenApiSpec spec(int operations) {
        return OpenApiSpec.of(Spec.parse("openapi: 3.0.3\ninfo: {title: T, version: '1'}\npaths:\n"
                + IntStream.range(0, operations)
                        .mapToObj(n -> "  /things/" + n + ": {get: {operationId: get" + n
                                + ", responses: {'200': {description: A thing., content: {application/json: {}}}}}}\n")
                        .collect(Collectors.joining())));
    }

    public void record(String consumer, String provider, int operation) {
        RecordedInteraction interaction = RecordedInteraction.unstubbed(
                CHECKER.validateRequest(Request.of("GET", "/things/" + operation)),
                Response.of(200).withBody("application/json", "{\"edit\": 0}"),
                List.of());
        new FixtureRecorder(store, CHECKER.project())
                .record(DraftFixtureFactory.capture(
                        new RecordingOrigin(provider, "1", consumer, "", ""), List.of(interaction), CHECKER.secrets()));
    }

    public Fixture fixture(String consumer, String provider, int operation) {
        return new FixtureRepository(store)
                .all(provider).stream()
                        .filter(found -> found.consumer().equals(consumer)
                                && found.operation().equals("get" + operation))
                        .findFirst()
                        .orElseThrow();
    }

    public void edit(Fixture fixture, int number) {
        try {
            Path file = Path.of(fixture.location());
            Files.writeString(file, Files.readString(file).replaceFirst("\"edit\": \\d+", "\"edit\": " + number));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With no operations, it has no spec. It skips the checks, and notes no left-out fixture. */
    public void publish(String service, String version, int operations) {
        Optional<JsonNode> spec =
                operations == 0 ? Optional.empty() : Optional.of(SpecBundler.bundle(spec(operations)));
        List<StoredFixture> required = ConsumerRequiredFixtures.of(Set.of(service), store, Optional.of(folder))
                .fixtures();
        new VersionPublisher(service, version, spec, required, Map.of(), Instant.now()).publishTo(store);
    }

    /** Returns what was replayed. */
    public List<StoredFixture> verify(String provider, String version, Predicate<StoredFixture> passes) {
        List<StoredFixture> replayed = ReplayFixtureSelector.select(store, provider, Optional.empty()).stream()
                .filter(fixture -> !fixture.isEditedSinceApproval())
                .toList();
        new ReplayResultRepository(store)
                .putAll(version, replayed.stream().collect(Collectors.toMap(fixture -> fixture, passes::test)));
        return replayed;
    }

    public RecordDeploymentTask.Result record(
            DeploymentEvent.Action action, String service, Optional<String> version, String environment) {
        return RecordDeploymentTask.run(
                new RecordDeploymentTask.Request(action, service, version, Optional.of(environment), Optional.empty()),
                project);
    }

    public void deploy(String service, String version) {
        record(DeploymentEvent.Action.DEPLOYED, service, Optional.of(version), "production");
    }
}
