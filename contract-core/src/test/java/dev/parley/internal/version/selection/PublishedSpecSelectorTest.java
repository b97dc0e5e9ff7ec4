package dev.parley.internal.version.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.nio.file.Path;
import java.time.Instant;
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
            publish(store, "castles", version, Optional.of(spec));
        }
        publish(store, "castles", "bare", Optional.empty());
        deploy(store, "castles", "c");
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
