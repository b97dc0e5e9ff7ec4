package dev.parley.tasks.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.tasks.internal.publish.TestPipelines;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindRollbackTaskTest {
    @TempDir
    Path folder;

    private TestPipelines world;

    @BeforeEach
    void deployThreeVersionsBesideAConsumer() {
        world = new TestPipelines(folder);
        world.record("web", "castles", 0);
        world.fixtures.approve(world.fixtures.list(), "reviewer");
        world.publish("web", "1", 0);
        world.deploy("web", "1");
        for (String version : List.of("1", "2", "3")) {
            world.publish("castles", version, 1);
            world.deploy("castles", version);
        }
    }

    private Optional<String> lastSafe() {
        return FindRollbackTask.run(new FindRollbackTask.Request("castles", "production"), world.project);
    }

    private void verify(boolean passes, String... versions) {
        Stream.of(versions).forEach(version -> world.verify("castles", version, any -> passes));
    }

    @Test
    void itIsTheLatestEarlierDeploymentThatGetsAYesToday() {
        verify(true, "1", "2", "3");
        assertThat(lastSafe()).contains("2");

        verify(false, "2");
        assertThat(lastSafe()).contains("1");
    }

    @Test
    void aVersionWithoutAResultIsNotSafe() {
        verify(true, "3");

        assertThat(lastSafe()).isEmpty();
    }

    @Test
    void aVersionThatWasOnlyReleasedOrPublishedIsNotOffered() {
        world.publish("castles", "released", 1);
        world.publish("castles", "published", 1);
        world.record(DeploymentEvent.Action.RELEASED, "castles", Optional.of("released"), "production");
        verify(true, "1", "released", "published");

        assertThat(lastSafe()).contains("1");
    }

    @Test
    void aVersionThatWasDeletedIsSkipped() {
        verify(true, "1", "2");
        world.store.change(changes -> {
            changes.remove(PublishedVersion.key("castles", "2"));
            return changes;
        });

        assertThat(lastSafe()).contains("1");
    }
}
