package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.LastRun;
import dev.parley.internal.fixture.TestRecord;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Build;
import dev.parley.internal.store.FolderStore;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Publication;
import dev.parley.internal.version.Rollout;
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
            new Publication("gates", version, Optional.of(spec), List.of(), Map.of()).writeTo(shared);
        }
        new Rollout(shared, "gates", "production", "test").deploy("a");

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

        assertThat(LastRun.of(Build.current()).orElseThrow().tests(new FolderStore(store)))
                .extracting(TestRecord::test)
                .containsExactly("dev.parley.junit5.VersionsTest.Mixed.fails");
    }
}
