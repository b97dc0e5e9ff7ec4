package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.fixture.TestFixtureRecord;
import dev.parley.internal.fixture.recording.LastTestRunLog;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.version.publish.VersionPublisher;
import dev.parley.internal.version.rollout.DeploymentRecorder;
import dev.parley.mock.ApiMock;
import java.nio.file.Path;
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
            new VersionPublisher("gates", version, Optional.of(spec), List.of(), Map.of()).publishTo(shared);
        }
        new DeploymentRecorder(shared, "gates", "production", "test").deploy("a");

        Run.of(store, NoSpec.class).passed(1);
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
        Run.of(store, Mixed.class).failure();

        assertThat(LastTestRunLog.of(ProjectBuild.current()).orElseThrow().tests(new FolderStore(store)))
                .extracting(TestFixtureRecord::test)
                .containsExactly("dev.parley.junit5.VersionsTest.Mixed.fails");
    }
}
