package dev.parley.tasks.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.deploy.CanIDeploy;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.internal.project.Setting;
import dev.parley.tasks.Publish;
import dev.parley.tasks.internal.publish.TestPipelines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The next version of a provider has another port, which blocks it while a consumer is live. */
class CanIDeployAcceptingTest {
    private static final String ENTRY = "- {code: port-changed, reason: Agreed., expires: 2999-01-01}";

    @TempDir
    Path root;

    private TestPipelines world;

    @BeforeEach
    void changeThePort() throws IOException {
        world = new TestPipelines(root.resolve("contracts"));
        publish("castles", "1.0.0", "interfaces: [{name: rpc, type: http, port: 80}]");
        publish("castles", "1.1.0", "interfaces: [{name: rpc, type: http, port: 81}]");
        publish(
                "web",
                "1.0.0",
                "dependencies: [{ref: 'oci://example.org/castles', required: true, compatibility: ^1.0.0}]");
        world.deploy("castles", "1.0.0");
        world.deploy("web", "1.0.0");
    }

    private void publish(String service, String version, String sections) throws IOException {
        Path manifest = Files.writeString(
                root.resolve("pacto.yaml"),
                "pactoVersion: '1.0'\nservice: {name: %s, version: %s}\n%s".formatted(service, version, sections));
        Publish.version(service, version).withManifest(manifest).forced().run(world.folder);
    }

    @Test
    void theJavaApiReadsItsFilesEachTimeThatItAsks() throws IOException {
        Path file = Files.writeString(root.resolve("accepted.yaml"), ENTRY);
        CanIDeploy question = CanIDeploy.to("production").with("castles", "1.1.0");
        CanIDeploy accepting = question.accepting(file)
                .accepting(Files.writeString(root.resolve("none.yaml"), ""))
                .waitingUpTo(Duration.ZERO);

        assertThat(question.ask(world.folder).reasons())
                .extracting(Reason::code)
                .containsExactly("interface-gone");
        assertThat(accepting.ask(world.folder).verdict()).isEqualTo(Verdict.YES);

        Files.writeString(file, ENTRY.replace("2999", "2001"));
        assertThat(accepting.ask(world.folder).verdict()).isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void theTaskTakesTheVersionAndTheEnvironmentFromTheSettings() {
        AcceptedChanges accepted = AcceptedChanges.parse(ENTRY.getBytes(UTF_8), "accepted", world.project.today());

        CanIDeployTask.Result result = CanIDeployTask.run(
                new CanIDeployTask.Request(List.of("castles"), List.of(), Optional.empty(), accepted, Duration.ZERO),
                world.project.with(Map.of(Setting.VERSION, "1.1.0", Setting.ENVIRONMENT, "production")));

        assertThat(result.versions()).isEqualTo(Map.of("castles", "1.1.0"));
        assertThat(result.decision().pairs()).singleElement().hasToString("web 1.0.0 -> castles 1.1.0: yes");
    }
}
