package dev.parley.tasks.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.project.Setting;
import dev.parley.internal.version.deployment.DeploymentEvent.Action;
import dev.parley.tasks.internal.publish.TestPipelines;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordDeploymentTaskTest {
    @TempDir
    Path folder;

    private TestPipelines world;

    @BeforeEach
    void deployBoth() {
        world = new TestPipelines(folder);
        world.record("web", "castles", 0);
        world.publish("web", "1", 0);
        world.publish("castles", "1", 1);
        world.publish("castles", "2", 1);
        world.deploy("web", "1");
        world.deploy("castles", "1");
    }

    private RecordDeploymentTask.Result inAPipelineForVersion2(Action action) {
        return RecordDeploymentTask.run(
                new RecordDeploymentTask.Request(
                        action, "castles", Optional.empty(), Optional.empty(), Optional.empty()),
                world.project.with(Map.of(Setting.VERSION, "2", Setting.ENVIRONMENT, "production")));
    }

    @Test
    void theSettingsNameWhatIsDeployed() {
        assertThat(inAPipelineForVersion2(Action.DEPLOYED).summary())
                .isEqualTo("castles 2 is deployed in production. That ends 1.");
        assertThat(inAPipelineForVersion2(Action.DEPLOYED).summary())
                .isEqualTo("castles 2 is deployed in production, as was already recorded.");
    }

    @Test
    void theVersionSettingNeverNamesWhatEnds() {
        assertThatThrownBy(() -> inAPipelineForVersion2(Action.RETIRED)).hasMessageContaining("the release to retire");

        RecordDeploymentTask.Result result = inAPipelineForVersion2(Action.UNDEPLOYED);

        assertThat(result.ended()).containsExactly("1");
        assertThat(result.warnings()).containsExactly("web 1 is live there, and relies on castles.");
    }

    @Test
    void aNewEnvironmentGetsAWarningAndAMistypedOneIsAnError() {
        assertThat(world.record(Action.DEPLOYED, "web", Optional.of("1"), "staging")
                        .warnings())
                .singleElement()
                .asString()
                .contains("new environment");
        assertThatThrownBy(() -> world.record(Action.DEPLOYED, "web", Optional.of("1"), "prodution"))
                .hasMessageContaining("\"production\"");
    }
}
