package dev.parley.cli.internal.transfer;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.RELEASED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.VersionRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RetentionCommandTest extends OnRelayedRegistry {
    private static final String CLEAR = "retention --older-than 0d --keep 1 --json";

    /**
     * Of each service, version 1 was live, 2 is, 3 never was, and 4 is the newest. Each has a spec or a fixture of its
     * own.
     */
    @BeforeEach
    void fill() {
        for (int n = 1; n <= 4; n++) {
            cli.approved("web", "shows", "/castles/" + n, "");
            cli.publishProvider(String.valueOf(n), "1.0.0", "1.0." + n);
            cli.runOk("publish --service web --version " + n);
            if (n <= 2) {
                cli.deploy("castles", String.valueOf(n));
                cli.deploy("web", String.valueOf(n));
            }
        }
    }

    private static List<String> versions(JsonNode outcome) {
        return Json.values(outcome.path("versions"))
                .map(one ->
                        one.path("service").asText() + " " + one.path("version").asText())
                .toList();
    }

    @Test
    void itShowsFirstThenClearsTheSameOnAFolderAndInARegistry() throws IOException {
        relay.runOk("push", cli.folder.toString());
        Map<Path, String> before = cli.files();
        assertThat(cli.runOk("retention --keep 1").out()).contains("Nothing in");
        assertThat(cli.runOk("retention --older-than 0d --keep 4").out()).contains("Nothing in");
        JsonNode plan = cli.runOk(CLEAR).json();
        assertThat(versions(plan)).containsExactly("castles 3", "castles 1", "web 3", "web 1");
        assertThat(plan.path("copies").asInt()).isEqualTo(4);
        assertThat(cli.files()).isEqualTo(before);
        assertThat(relay.runOk(CLEAR).json()).isEqualTo(plan);
        assertThat(relay.runAs(relay.key("ci", AccessScope.DEPLOY), CLEAR + " --apply")
                        .err())
                .contains("admin");

        ((ObjectNode) plan).put("applied", true);
        assertThat(cli.runOk(CLEAR + " --apply").json()).isEqualTo(plan);
        assertThat(relay.runOk(CLEAR + " --apply").json()).isEqualTo(plan);
        relay.runOk("pull " + folder.resolve("after"));
        assertThat(filesIn(folder.resolve("after"))).isEqualTo(filesIn(cli.folder));
        assertThat(filesIn(cli.folder).keySet())
                .noneMatch(file -> file.matches(".*(versions|publications|results)\\W[13]\\W.*"));
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("yes");
        assertThat(cli.runOk("history --service web --environment production --json")
                        .json()
                        .path("events"))
                .hasSize(2);
        relay.runOk("history --service castles --environment production");
    }

    @Test
    void aVersionThatGoesLiveMeanwhileStaysWithAllThatItNeeds() {
        relay.runOk("push", cli.folder.toString());
        relay.before = request -> {
            if (request.equals("WRITE")) {
                RecordDeploymentTask.run(
                        RecordDeploymentTask.Request.of(RELEASED, "castles", "3", "production", "anyone"),
                        ProjectContext.ofProcess().withStore(relay.elsewhere()));
            }
        };
        assertThat(versions(relay.runOk(CLEAR + " --apply --service castles").json()))
                .containsExactly("castles 1");
        relay.runOk("pull " + folder.resolve("after"));
        assertThat(relay.elsewhere().find(new DocumentSelector("castles", DocumentKind.RESULTS, "3", "")))
                .isNotEmpty();
    }

    @Test
    void aCopyStaysWhileAnyVersionNeedsItAndBadFlagsClearNothing() {
        cli.publishProvider("5", "1.0.0", "1.0.1");
        cli.runOk(CLEAR + " --apply --service castles");
        assertThat(new PublishedSpecRepository(cli.store)
                        .load(new VersionRepository(cli.store).get("castles", "5"))
                        .version())
                .isEqualTo("1.0.1");
        assertThat(cli.store.find(DocumentSelector.of("castles", DocumentKind.FIXTURE_COPIES)))
                .hasSize(4);
        Map<Path, String> before = cli.files();
        for (String flags : List.of("--keep 0", "--older-than 3w", "--older-than=-1", "--service wbe")) {
            assertThat(cli.run("retention --apply " + flags).status()).isEqualTo(2);
        }
        assertThat(cli.files()).isEqualTo(before);
    }
}
