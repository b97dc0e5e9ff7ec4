package dev.parley.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.analysis.deploy.CanIDeploy;
import dev.parley.analysis.deploy.Reason;
import dev.parley.internal.json.Json;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.tasks.internal.publish.TestPipelines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishTest {
    @TempDir
    Path root;

    private TestPipelines world;

    @BeforeEach
    void open() {
        world = new TestPipelines(root.resolve("contracts"));
    }

    private Path manifest(String name, String version, String sections) throws IOException {
        Path folder = Files.createDirectories(root.resolve(name));
        Files.writeString(
                folder.resolve("pacto.yaml"),
                "pactoVersion: '1.0'\nservice: {name: %s, version: %s, owner: Ada}\n%s"
                        .formatted(name, version, sections));
        return folder;
    }

    private String spec(String file, int operations) throws IOException {
        return Files.writeString(
                        root.resolve(file),
                        Json.pretty(TestPipelines.spec(operations)
                                .documents()
                                .root()
                                .value()))
                .toString();
    }

    @Test
    void anOutdatedSpecCannotHideAChangeInTheManifestsContractThatBreaksAConsumer() throws IOException {
        Path castles =
                manifest("castles", "2.0.0", "interfaces: [{name: api, type: http, port: 80, contract: api.json}]");
        Path contract = Path.of(spec("castles/api.json", 2));
        Files.writeString(contract, Files.readString(contract).replace("\"T\"", "\"Another title\""));
        String withOneMore = spec("other.json", 3);
        useOperation(0);
        assertThat(Publish.version("castles", "a")
                        .withManifest(castles)
                        .withSpec(withOneMore)
                        .run(world.folder))
                .as("nobody uses the difference")
                .isTrue();

        useOperation(2);
        assertThatThrownBy(() -> Publish.version("castles", "b")
                        .withManifest(castles)
                        .withSpec(withOneMore)
                        .run(world.folder))
                .hasMessageContaining("may break a consumer of get2");
    }

    @Test
    void oneSpecMayCombineTheContractsOfSeveralInterfaces() throws IOException {
        Path castles = manifest(
                "castles",
                "2.0.0",
                "interfaces: [{name: a, type: http, port: 80, contract: a.json}, {name: b, type: http, port: 81, contract: b.json}]");
        spec("castles/a.json", 1);
        spec("castles/b.json", 3);
        useOperation(2);

        assertThat(Publish.version("castles", "a")
                        .withManifest(castles)
                        .withSpec(spec("all.json", 3))
                        .run(world.folder))
                .isTrue();
    }

    private void useOperation(int operation) {
        world.record("web", "castles", operation);
        world.fixtures.approve(world.fixtures.list(), "reviewer");
        world.publish("web", "v" + operation, 0);
        world.deploy("web", "v" + operation);
    }

    @Test
    void theManualsExamplePublishesOnce() throws IOException {
        String spec = spec("openapi.json", 1);
        Path folder = world.folder;

        Publish publish = Publish.version("castle-service", "1.4.0").withSpec(spec);
        assertThat(publish.run(folder)).isTrue();
        assertThat(publish.run(folder)).isFalse();
    }

    @Test
    void aManifestSuppliesTheSpecTheOwnerAndTheRangesThatCanIDeployChecks() throws IOException {
        Path castles =
                manifest("castles", "2.0.0", "interfaces: [{name: api, type: http, port: 80, contract: api.json}]");
        spec("castles/api.json", 1);
        Path web = manifest("web", "1.0.0", "dependencies: [{ref: ../castles, required: true, compatibility: ^2.0.0}]");
        Publish.version("web", "1.0.0").withManifest(web).run(world.folder);
        Publish publish =
                Publish.version("castles", "9f2c").withManifest(castles).withLabel("team", "keep");

        assertThat(publish.run(world.folder)).isTrue();
        assertThat(publish.run(world.folder.toString())).isFalse();

        PublishedVersion version = new VersionRepository(world.store).get("castles", "9f2c");
        assertThat(version.spec()).isPresent();
        assertThat(version.labels()).isEqualTo(Map.of("owner", "Ada", "team", "keep"));
        world.deploy("castles", "9f2c");
        world.deploy("web", "1.0.0");
        Publish.version("castles", "3.0.0")
                .withManifest(manifest("castles", "3.0.0", ""))
                .run(world.folder);
        assertThat(CanIDeploy.to("production")
                        .with("castles", "3.0.0")
                        .ask(world.folder)
                        .reasons())
                .extracting(Reason::code)
                .contains("out-of-range");
    }

    @Test
    void aFailedCheckThrowsAndAnOptionChangesOnlyTheCopy() throws IOException {
        Publish.version("castles", "1").withSpec(spec("old.json", 2)).run(world.folder);
        Publish smaller = Publish.version("castles", "2").withSpec(spec("new.json", 1));

        assertThatThrownBy(() -> smaller.refusingBreaking().run(world.folder))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("breaks that of castles 1");
        assertThat(smaller.run(world.folder)).isTrue();
    }

    @Test
    void aServiceWithoutFixturesNeedsAnotherConsumerNameOrForce() {
        world.record("web-module", "castles", 0);
        Publish web = Publish.version("web", "1");

        assertThatThrownBy(() -> web.run(world.folder)).hasMessageContaining("nothing to publish");
        web.withConsumer("web-module").run(world.folder);
        assertThat(new VersionRepository(world.store).get("web", "1").providers())
                .containsExactly("castles");
        assertThat(Publish.version("batch", "1").forced().run(world.folder)).isTrue();
    }

    @Test
    void anUnknownLabelIsAnError() {
        assertThatThrownBy(() -> Publish.version("web", "1").withLabel("colour", "red"))
                .hasMessageContaining("branch");
    }
}
