package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.spec.Spec;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What replay takes from the versions in the store. */
class PublishedVersionsTest extends AbstractReplayTest {
    @Test
    void aRetiredFixtureIsReplayedForAsLongAsALiveConsumerReliesOnIt() {
        Fixture old = contracts.castle("1");
        contracts.castle("2");
        publish("castle-client", "1", Optional.empty(), List.of(StoredFixture.of(old)));
        DeploymentEvent deployment = new DeploymentEvent(
                DeploymentEvent.Action.DEPLOYED, "castle-client", "1", "production", Instant.now(), "ci");
        rename(deployment, DeploymentEvent.PAST_PREFIX, DeploymentEvent.LIVE_PREFIX);
        Fixtures.open(contracts.folder()).deprecate(List.of(old), "");

        Verification verification = contracts.verifier().version("7").build().verify(server.url());

        assertThat(verification.results())
                .hasSize(2)
                .anySatisfy(result -> assertThat(result).asString().contains("retired, but still live", old.id()));
        assertThat(contracts.result("7", old)).contains(true);
        rename(deployment, DeploymentEvent.LIVE_PREFIX, DeploymentEvent.PAST_PREFIX);
        assertThat(contracts.verifier().build().verify(server.url()).passed()).isEqualTo(1);
    }

    @Test
    void aSpecThatIsLeftOutIsThatOfTheVersionInTheStore() {
        contracts.castle("1");
        ProviderVerifier.Builder verifier = ProviderVerifier.builder("castle-service")
                .setting("parley.store", contracts.folder().toString());
        assertThatThrownBy(() -> replay(verifier))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("castle-service");

        publish("1", TestContractStore.spec());
        publish("2", TestContractStore.spec("required: [name]", "required: [name, moat]"));

        assertThat(replay(verifier.version("1")).passed()).isTrue();
        assertThat(failure(verifier.version("2"))).contains("$.moat");
    }

    private void publish(String version, Spec spec) {
        publish(
                "castle-service",
                version,
                Optional.of(OpenApiSpec.of(spec).documents().root().value()),
                List.of());
    }

    /** The code that publishes is in a later module, so this writes its documents. */
    private void publish(String service, String version, Optional<JsonNode> spec, List<StoredFixture> fixtures) {
        Store store = contracts.store();
        VersionRepository versions = new VersionRepository(store);
        PublishedVersion published = new PublishedVersion(
                service,
                version,
                spec.map(tree -> Map.of(Protocol.HTTP, PublishedSpecRepository.digest(tree)))
                        .orElse(Map.of()),
                fixtures.stream().map(PublishedFixtureReference::of).toList(),
                Map.of(),
                List.of(),
                Instant.now(),
                Optional.empty());
        store.change(changes -> {
            spec.ifPresent(tree -> new PublishedSpecRepository(store).put(service, tree, changes));
            fixtures.forEach(fixture -> PublishedFixtureReference.storeCopy(fixture, store, changes));
            published
                    .providers()
                    .forEach(provider -> versions.consumersOf(provider).add(service, changes));
            changes.put(PublishedVersion.key(service, version), published.toDocument());
            return versions.services().add(service, changes);
        });
    }

    /** The name of a deployment's document says whether it is live. */
    private void rename(DeploymentEvent deployment, String oldPrefix, String newPrefix) {
        contracts.store().change(changes -> {
            changes.put(deployment.key(newPrefix), deployment.toDocument());
            changes.remove(deployment.key(oldPrefix));
            return deployment;
        });
    }
}
