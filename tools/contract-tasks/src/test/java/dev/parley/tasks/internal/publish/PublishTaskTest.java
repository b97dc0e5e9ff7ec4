package dev.parley.tasks.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.recording.LastTestRunLog;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.version.VersionRepository;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.LoadedSpecSource;
import dev.parley.tasks.internal.StoreConflictException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishTaskTest {
    private static final OpenApiSpec SPEC = TestPipelines.spec(2);

    @TempDir
    Path root;

    private TestPipelines world;
    private ProjectContext project;

    @BeforeEach
    void recordAConsumer() throws IOException {
        Files.writeString(root.resolve("pom.xml"), "<project/>");
        world = new TestPipelines(root.resolve("contracts"));
        project = ProjectContext.of(root, Map.of(), warning -> {});
        world.record("web", "castles", 0);
    }

    private static PublishTask.Request request(
            String service, String version, Optional<OpenApiSpec> spec, String... flags) {
        List<String> given = List.of(flags);
        return new PublishTask.Request(
                Optional.of(service),
                Optional.of(version),
                spec.map(LoadedSpecSource::new),
                Optional.empty(),
                List.of(),
                Map.of(),
                given.contains("refuse-breaking"),
                given.contains("force"),
                given.contains("ignore-build"));
    }

    private PublishTask.Result publish(String service, String version, OpenApiSpec spec, String... flags) {
        return PublishTask.run(request(service, version, Optional.of(spec), flags), project);
    }

    private PublishTask.Result publish(String service, String... flags) {
        return PublishTask.run(request(service, "1", Optional.empty(), flags), project);
    }

    private Set<String> services() {
        return new VersionRepository(world.store).services().all();
    }

    @Test
    void theProjectSuppliesTheStoreTheVersionAndTheTime() {
        Instant now = Instant.parse("2030-01-02T03:04:05Z");
        ProjectContext build = new ProjectContext(
                root, Map.of("parley.version", "9f2c")::get, Map.of(), Clock.fixed(now, ZoneOffset.UTC), warning -> {});

        PublishTask.Result result = PublishTask.run(
                new PublishTask.Request(
                        Optional.of(" web "),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        Map.of("team", "shop", "branch", " "),
                        false,
                        false,
                        false),
                build);

        assertThat(result.version()).isEqualTo(new VersionRepository(world.store).get("web", "9f2c"));
        assertThat(result.version().at()).isEqualTo(now);
        assertThat(result.version().labels()).isEqualTo(Map.of("team", "shop"));
        assertThat(result.summary()).contains("Published web 9f2c.", "1 fixture of castles", "1 without an approval");
    }

    @Test
    void aMistypedServiceHasNothingToPublish() {
        assertThatThrownBy(() -> publish("wep")).hasMessageContainingAll("nothing to publish", "\"web\"");
        assertThat(services()).isEmpty();

        assertThat(publish("wep", "force").warnings())
                .singleElement()
                .asString()
                .contains("no fixture or version names");
    }

    @Test
    void aNameThatDiffersOnlyInCaseIsRefused() {
        assertThatThrownBy(() -> publish("Castles", "1", SPEC))
                .isInstanceOf(PublishRefusedException.class)
                .hasMessageContaining("case-sensitive");
    }

    @Test
    void lintErrorsAreRefusedUnlessTheProjectLowersThem() {
        OpenApiSpec broken = OpenApiSpec.of(
                Spec.parse("{openapi: 3.0.3, info: {title: T, version: '1'}, paths: {/a: {$ref: '#/gone'}}}"));

        assertThatThrownBy(() -> publish("castles", "1", broken))
                .isInstanceOfSatisfying(
                        PublishRefusedException.class,
                        refused -> assertThat(refused.toJson()
                                        .path("refusals")
                                        .path(0)
                                        .asText())
                                .contains("[broken-reference]"));
        assertThat(services()).isEmpty();

        project = project.with(Setting.LINT, "broken-reference=warning");
        assertThat(publish("castles", "1", broken).isNew()).isTrue();
    }

    @Test
    void aFailedTestIsRefusedUnlessTheBuildIsIgnored() {
        LastTestRunLog.inBuildFolder(root.resolve("target"))
                .markFailed(world.store, new RecordingOrigin("castles", "1", "web", "shows", "run"));

        assertThatThrownBy(() -> publish("web"))
                .isInstanceOf(PublishRefusedException.class)
                .hasMessageContainingAll("1 test failed", "shows");
        assertThat(publish("web", "ignore-build").isNew()).isTrue();
    }

    @Test
    void aBreakingSpecIsComparedWithTheLiveVersionAndCannotBeForced() {
        publish("castles", "1", SPEC);
        world.deploy("castles", "1");
        publish("castles", "2", TestPipelines.spec(1));

        assertThatThrownBy(() -> publish("castles", "3", TestPipelines.spec(1), "refuse-breaking", "force"))
                .isInstanceOf(PublishRefusedException.class)
                .hasMessageContaining("breaks that of castles 1");
        assertThat(publish("castles", "2", TestPipelines.spec(1), "refuse-breaking")
                        .isNew())
                .isFalse();
    }

    @Test
    void otherContentForAPublishedVersionIsAConflict() {
        publish("castles", "1", SPEC);

        assertThatThrownBy(() -> publish("castles", "1", TestPipelines.spec(3)))
                .isInstanceOf(StoreConflictException.class)
                .hasMessageContaining("its spec is different");
    }

    @Test
    void aProviderWithoutASpecAndARejectedCallGetWarnings() {
        assertThat(publish("castles").warnings()).anyMatch(warning -> warning.contains("has no spec"));

        world.record("web", "castles", 1);
        world.fixtures.reject(List.of(world.fixture("web", "castles", 1)), "");
        PublishTask.Result result = publish("web");

        assertThat(result.warnings()).singleElement().asString().contains("leaves out the rejected fixture");
        assertThat(result.version().leftOut()).hasSize(1);
    }
}
