package dev.parley.internal.version.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.internal.version.publish.VersionPublisher;
import dev.parley.internal.version.rollout.DeploymentRecorder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedSpecSelectorTest {
    private Store store;

    @BeforeEach
    void publishThree(@TempDir Path folder) {
        store = new FolderStore(folder);
        for (String version : List.of("b", "c", "a")) {
            JsonNode spec =
                    Json.parse("{\"openapi\": \"3.0.3\", \"info\": {\"version\": \"" + version + "\"}, \"paths\": {}}");
            new VersionPublisher("castles", version, Optional.of(spec), List.of(), Map.of()).publishTo(store);
        }
        new VersionPublisher("castles", "bare", Optional.empty(), List.of(), Map.of()).publishTo(store);
        new DeploymentRecorder(store, "castles", "production", "ci").deploy("c");
        new DeploymentRepository(store).addEnvironment("staging");
    }

    private OpenApiSpec choose(String provider, String version, String environment) {
        Map<String, String> given = Map.of("parley.version", version, "parley.environment", environment);
        return PublishedSpecSelector.loadSpec(
                store, provider, ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(given.get(key))));
    }

    @ParameterizedTest
    @CsvSource({
        "b, production, b",
        "b, '', b",
        "z, production, c",
        "'', production, c",
        "z, '', a",
        "'', '', a",
        "bare, '', a"
    })
    void itIsThatVersionElseTheLatestThere(String version, String environment, String chosen) {
        assertThat(choose("castles", version, environment).version()).isEqualTo(chosen);
    }

    @ParameterizedTest
    @CsvSource({"castles, staging, live in staging", "castles, prodution, \"production\"", "castle, '', \"castles\""})
    void elseItIsAnError(String provider, String environment, String words) {
        assertThatThrownBy(() -> choose(provider, "z", environment))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(words);
    }
}
