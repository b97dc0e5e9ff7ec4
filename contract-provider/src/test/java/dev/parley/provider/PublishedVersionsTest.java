package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.version.publish.SpecBundler;
import dev.parley.internal.version.publish.VersionPublisher;
import dev.parley.internal.version.rollout.DeploymentRecorder;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What replay takes from the versions in the store. */
class PublishedVersionsTest extends AgainstAServer {
    @Test
    void aRetiredFixtureIsReplayedForAsLongAsALiveConsumerReliesOnIt() {
        Fixture old = contracts.castle("1");
        contracts.castle("2");
        new VersionPublisher("castle-client", "1", Optional.empty(), List.of(StoredFixture.of(old)), Map.of())
                .publishTo(contracts.store());
        DeploymentRecorder production = new DeploymentRecorder(contracts.store(), "castle-client", "production", "ci");
        production.deploy("1");
        Fixtures.open(contracts.folder()).deprecate(List.of(old), "");

        Verification verification = contracts.verifier().version("7").build().verify(server.url());

        assertThat(verification.results())
                .hasSize(2)
                .anySatisfy(result -> assertThat(result).asString().contains("retired, but still live", old.id()));
        assertThat(contracts.result("7", old)).contains(true);
        production.undeploy(Optional.empty());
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

        publish("1", Contracts.spec());
        publish("2", Contracts.spec("required: [name]", "required: [name, moat]"));

        assertThat(replay(verifier.version("1")).passed()).isTrue();
        assertThat(failure(verifier.version("2"))).contains("$.moat");
    }

    private void publish(String version, Spec spec) {
        new VersionPublisher(
                        "castle-service",
                        version,
                        Optional.of(SpecBundler.bundle(OpenApiSpec.of(spec))),
                        List.of(),
                        Map.of())
                .publishTo(contracts.store());
    }
}
