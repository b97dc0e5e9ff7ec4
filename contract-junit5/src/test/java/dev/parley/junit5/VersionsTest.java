package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.TestFixtureRecord;
import dev.parley.internal.fixture.recording.LastTestRunLog;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.mock.ApiMock;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionsTest {
    @TempDir
    Path store;

    static class NoSpec {
        @Test
        void test(
                @ContractMock(provider = "gates", version = "b") ApiMock named,
                @ContractMock(provider = "gates", environment = "production") ApiMock live) {
            assertThat(named.spec().version()).isEqualTo("b");
            assertThat(live.spec().version()).isEqualTo("a");
        }
    }

    @Test
    void aSpecThatIsLeftOutComesFromTheStore() {
        Store shared = new FolderStore(store);
        for (String version : List.of("a", "b", "c")) {
            JsonNode spec =
                    Json.parse("{\"openapi\": \"3.0.3\", \"info\": {\"version\": \"" + version + "\"}, \"paths\": {}}");
            publish(shared, "gates", version, Optional.of(spec));
        }
        deploy(shared, "gates", "a");

        EngineRun.of(store, NoSpec.class).passed(1);
    }

    static class Mixed {
        @Towers
        ApiMock towers;

        @Test
        void fails() {
            new TowerClient(towers.url()).get("tall");
        }

        @Test
        void isAborted() {
            Assumptions.abort();
        }
    }

    @Test
    void aFailedTestIsNotedSoThatItsRunIsNotPublished() {
        EngineRun.of(store, Mixed.class).failure();

        assertThat(LastTestRunLog.of(ProjectContext.ofProcess().build())
                        .orElseThrow()
                        .tests(new FolderStore(store)))
                .extracting(TestFixtureRecord::test)
                .containsExactly("dev.parley.junit5.VersionsTest.Mixed.fails");
    }

    /** The code that publishes is in a later module, so this writes its documents. */
    private static void publish(Store store, String service, String version, Optional<JsonNode> spec) {
        PublishedVersion published = new PublishedVersion(
                service,
                version,
                spec.map(tree -> Map.of(Protocol.HTTP, PublishedSpecRepository.digest(tree)))
                        .orElse(Map.of()),
                List.of(),
                Map.of(),
                List.of(),
                Instant.now(),
                Optional.empty());
        store.change(changes -> {
            spec.ifPresent(tree -> new PublishedSpecRepository(store).put(service, tree, changes));
            changes.put(PublishedVersion.key(service, version), published.toDocument());
            return new VersionRepository(store).services().add(service, changes);
        });
    }

    private static void deploy(Store store, String service, String version) {
        DeploymentEvent event = new DeploymentEvent(
                DeploymentEvent.Action.DEPLOYED, service, version, "production", Instant.now(), "ci");
        store.change(changes -> {
            changes.put(event.key(DeploymentEvent.LIVE_PREFIX), event.toDocument());
            return new DeploymentRepository(store).environments().add("production", changes);
        });
    }
}
