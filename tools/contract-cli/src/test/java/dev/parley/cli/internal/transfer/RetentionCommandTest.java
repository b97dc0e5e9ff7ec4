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
import dev.parley.tasks.internal.deploy.RecordDeploymentRequest;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RetentionCommandTest extends OnCampus {
    private static final String CLEAR = "retention --older-than 0d --keep 1 --json";

    /**
     * Of each service, version 1 was live, 2 is, 3 never was, and 4 is the newest. Each has a spec or a fixture of its
     * own.
     */
    @BeforeEach
    void fill() {
        for (int n = 1; n <= 4; n++) {
            town.approved("web", "shows", "/castles/" + n, "");
            town.provide(String.valueOf(n), "1.0.0", "1.0." + n);
            town.must("publish --service web --version " + n);
            if (n <= 2) {
                town.deploy("castles", String.valueOf(n));
                town.deploy("web", String.valueOf(n));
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
        campus.must("push", town.folder.toString());
        Map<Path, String> before = town.files();
        assertThat(town.must("retention --keep 1").out()).contains("Nothing in");
        assertThat(town.must("retention --older-than 0d --keep 4").out()).contains("Nothing in");
        JsonNode plan = town.must(CLEAR).json();
        assertThat(versions(plan)).containsExactly("castles 3", "castles 1", "web 3", "web 1");
        assertThat(plan.path("copies").asInt()).isEqualTo(4);
        assertThat(town.files()).isEqualTo(before);
        assertThat(campus.must(CLEAR).json()).isEqualTo(plan);
        assertThat(campus.runAs(campus.key("ci", AccessScope.DEPLOY), CLEAR + " --apply")
                        .err())
                .contains("admin");

        ((ObjectNode) plan).put("applied", true);
        assertThat(town.must(CLEAR + " --apply").json()).isEqualTo(plan);
        assertThat(campus.must(CLEAR + " --apply").json()).isEqualTo(plan);
        campus.must("pull " + folder.resolve("after"));
        assertThat(filesIn(folder.resolve("after"))).isEqualTo(filesIn(town.folder));
        assertThat(filesIn(town.folder).keySet())
                .noneMatch(file -> file.matches(".*(versions|publications|results)\\W[13]\\W.*"));
        assertThat(town.ask("web", "2")).isEqualTo("yes");
        assertThat(town.must("history --service web --environment production --json")
                        .json()
                        .path("events"))
                .hasSize(2);
        campus.must("history --service castles --environment production");
    }

    @Test
    void aVersionThatGoesLiveMeanwhileStaysWithAllThatItNeeds() {
        campus.must("push", town.folder.toString());
        campus.before = request -> {
            if (request.equals("WRITE")) {
                RecordDeploymentTask.run(
                        RecordDeploymentRequest.of(RELEASED, "castles", "3", "production", "anyone"),
                        ProjectContext.ofProcess().withStore(campus.elsewhere()));
            }
        };
        assertThat(versions(campus.must(CLEAR + " --apply --service castles").json()))
                .containsExactly("castles 1");
        campus.must("pull " + folder.resolve("after"));
        assertThat(campus.elsewhere().find(new DocumentSelector("castles", DocumentKind.RESULTS, "3", "")))
                .isNotEmpty();
    }

    @Test
    void aCopyStaysWhileAnyVersionNeedsItAndBadFlagsClearNothing() {
        town.provide("5", "1.0.0", "1.0.1");
        town.must(CLEAR + " --apply --service castles");
        assertThat(new PublishedSpecRepository(town.store)
                        .load(new VersionRepository(town.store).get("castles", "5"))
                        .version())
                .isEqualTo("1.0.1");
        assertThat(town.store.find(DocumentSelector.of("castles", DocumentKind.FIXTURE_COPIES)))
                .hasSize(4);
        Map<Path, String> before = town.files();
        for (String flags : List.of("--keep 0", "--older-than 3w", "--older-than=-1", "--service wbe")) {
            assertThat(town.run("retention --apply " + flags).status()).isEqualTo(2);
        }
        assertThat(town.files()).isEqualTo(before);
    }
}
