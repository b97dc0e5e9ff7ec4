package dev.parley.cli.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.Town;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.recording.LastTestRunLog;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionCommandsTest {
    private Town town;

    @BeforeEach
    void record(@TempDir Path folder) {
        town = new Town(folder);
        town.approved("web", "shows", "/castles/1?lang=fr", "'year': 1519");
    }

    @Test
    void theSameContentAgainChangesNothingAndOtherContentIsAnError() {
        town.must("publish --service castles --version 1 --owner ops --spec", town.spec());
        town.must("publish --service web --version 1");
        town.pass("web", "castles", "lists", "/castles/2", "");
        Map<Path, String> before = town.files();

        String reordered = town.spec("{title: Castles, version: 1.0.0}", "{version: 1.0.0,   title: Castles}");
        assertThat(town.must("publish --service castles --version 1 --branch other --spec", reordered)
                        .out())
                .contains("already published");
        for (Town.Run run : List.of(
                town.run("publish --service castles --version 1 --force --spec", town.spec("year:", "founded:")),
                town.run("publish --service castles --version 1"),
                town.run("publish --service web --version 1"))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("already published with other content");
        }
        assertThat(town.files()).isEqualTo(before);
    }

    @Test
    void lintErrorsAreRefusedUnlessForced() {
        String broken = town.spec("year: {type: integer}", "year: {$ref: '#/nowhere'}");
        Map<Path, String> before = town.files();

        Town.Run run = town.run("publish --service castles --version 1 --json --spec", broken);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("lint error", "--force");
        assertThat(run.json().path("published").asBoolean()).isFalse();
        assertThat(town.files()).isEqualTo(before);
        town.must("publish --service castles --version 1 --force --spec", broken);
    }

    @Test
    void aBreakingSpecIsRefusedOnRequest() {
        town.provide("1");

        Town.Run run = town.run(
                "publish --service castles --version 2 --refuse-breaking --spec", town.spec("/castles/", "/keeps/"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("breaks that of castles 1");
        town.must(
                "publish --service castles --version 2 --refuse-breaking --spec",
                town.spec("A castle.", "One castle."));
    }

    @Test
    void aFailedTestRunIsRefusedUnlessForced() {
        LastTestRunLog.of(ProjectContext.ofProcess().build())
                .orElseThrow()
                .markFailed(town.store, new RecordingOrigin("castles", "1.0.0", "web", "shows", "run"));

        assertThat(town.run("publish --service web --version 1").err()).contains("1 test failed", "shows");
        assertThat(town.must("publish --service web --version 1 --force").out()).contains("1 fixture of castles");
    }

    @Test
    void aServiceCanTakeInItsModulesFixtures() {
        assertThat(town.must("publish --service castles --version 1 --spec", town.spec())
                        .err())
                .isEmpty();
        assertThat(town.run("publish --service shop --version 1 --spec", town.spec())
                        .err())
                .contains("was not published", "record as web");
        assertThat(town.must("publish --force --service shop --version 1 --spec", town.spec())
                        .err())
                .contains("record as web");
        assertThat(town.must("publish --service shop --version 2 --consumer web")
                        .out())
                .contains("1 fixture of castles");
        assertThat(town.run("publish --service shop --version 3 --consumer wbe").err())
                .contains("\"web\"");
    }

    @Test
    void anyTextIsAVersionOfItsOwn() {
        List<String> versions = List.of(
                "1.0/rc+1",
                "../../up",
                "CON",
                "v1",
                "V1",
                "é 😀",
                "-x",
                "a\nb\u001b[2J",
                "it's",
                "x".repeat(1000),
                "a@b:c");
        town.must("publish --service web --version 1");
        town.deploy("web", "1");
        for (String version : versions) {
            town.provide(version);
            town.deploy("castles", version);
            assertThat(town.must("can-i-deploy --service castles --environment production", "--version=" + version)
                            .out())
                    .doesNotContain("\u001b");
            town.must("diff castles@production", "castles@" + version);
        }

        JsonNode history = town.must("history --service castles --environment production --json")
                .json();
        assertThat(history.path("events").findValuesAsText("version")).containsExactlyInAnyOrderElementsOf(versions);
        assertThat(town.files().keySet())
                .allMatch(file -> town.folder.relativize(file).getNameCount() == 4);
    }

    @Test
    void historyNamesTheLastVersionThatIsSafeToday() {
        town.must("publish --service web --version 1");
        town.deploy("web", "1");
        town.provide("1");
        town.provide("2", "year:", "founded:");
        town.provide("3");
        List.of("1", "2", "3").forEach(version -> town.deploy("castles", version));

        assertThat(town.must("history --service castles --environment production")
                        .out())
                .containsPattern("deployed +3 .* live")
                .contains("safe to roll back to is 1.");
    }

    @Test
    void recordingTwiceChangesNothing() {
        town.provide("1");
        for (String command : List.of("record-deployment", "record-release", "retire-release", "record-undeployment")) {
            String line = command + " --service castles --version 1 --environment production --json";
            assertThat(town.must(line).json().path("changed").asBoolean()).isTrue();
            Map<Path, String> before = town.files();
            assertThat(town.must(line).json().path("changed").asBoolean()).isFalse();
            assertThat(town.files()).isEqualTo(before);
        }
        assertThat(town.must("status --environment production --json").json()).isEmpty();
    }

    @Test
    void statusAndEnvironmentsShowWhatIsWhere() {
        town.must("environments add staging");
        town.must("publish --service castles --version 1 --team walls --spec", town.spec());
        town.provide("2");
        assertThat(town.must("record-deployment --service castles --version 1 --environment production")
                        .err())
                .contains("new environment");

        assertThat(town.must("status").out())
                .containsPattern("castles +production +1 +deployed .* walls")
                .containsPattern("castles +- +2 +published");
        assertThat(town.must("environments").out()).containsPattern("production +1 service\\s+staging +0 services");
    }

    @Test
    void consumersShowsWhoUsesWhatAndMarksTheDeprecated() {
        town.approved("app", "shows", "/castles/1", "'rooms': [{'size': 1}]");
        town.must("publish --service web --version 1");
        town.deploy("web", "1");
        town.provide("1", "year: {", "year: {deprecated: true, x-sunset: '2030-01-31', ");

        assertThat(town.must("consumers --provider castles").out())
                .containsPattern("getCastle +app, web")
                .containsPattern("query lang +web")
                .containsPattern("response \\$.rooms\\[\\*].size +app")
                .containsPattern("response \\$.year +web +deprecated, sunset 2030-01-31");
        assertThat(town.must("consumers --provider castles --environment production")
                        .out())
                .doesNotContain("app");
        assertThat(town.must("consumers --provider castles --deprecated --json").json())
                .hasSize(1);
    }

    @Test
    void theMatrixHasARowForEachConsumerVersionAndAColumnForEachOfTheProviders() {
        town.must("publish --service web --version w1");
        town.provide("p1");
        town.provide("p2");
        town.verify("castles", "p2", false);
        town.approved("web", "lists", "/castles/2", "");
        town.must("publish --service web --version w2");

        assertThat(town.must("matrix --provider castles").out())
                .containsPattern(
                        "CONSUMER +VERSION +p2 +p1\\s+web +w2 +no 0/2 +unknown 1/2\\s+web +w1 +no 0/1 +yes 1/1");
    }

    @Test
    void diffNamesOnlyTheConsumersThatAreLiveThere() {
        town.approved("app", "shows", "/castles/1", "'year': 1");
        town.must("publish --service web --version 1");
        town.deploy("web", "1");
        town.approved("web", "shows", "/castles/1", "");
        town.provide("1");
        String next = town.spec("year: {type: integer}", "year: {type: string}");

        assertThat(Json.compact(town.run("diff --json --provider castles --environment production castles@1", next)
                        .json()
                        .at("/changes/0/consumers")))
                .isEqualTo("[\"web\"]");
        assertThat(Json.compact(town.run("diff --json --provider castles castles@1", next)
                        .json()
                        .at("/changes/0/consumers")))
                .isEqualTo("[\"app\",\"web\"]");
    }

    @Test
    void aNameThatIsBothAVersionAndAnEnvironmentMustSayWhich() {
        town.provide("production", "/castles/", "/keeps/");
        town.provide("1");
        town.deploy("castles", "1");

        Town.Run run = town.run("diff castles@production castles@1");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("castles@version:production", "castles@environment:production");
        town.must("diff castles@environment:production castles@1");
        assertThat(town.run("diff castles@version:production castles@1").status())
                .isEqualTo(1);

        town.must("record-release --service castles --version production --environment production");
        assertThat(town.run("diff castles@environment:production castles@1").err())
                .contains("with different specs");
    }

    @Test
    void publishingSaysWhenNoTestRunOrConsumerStandsBehindIt(@TempDir Path empty, @TempDir Path copy)
            throws IOException {
        Town fresh = new Town(empty);
        assertThat(fresh.must("publish --force --service castles --version 1").err())
                .contains("has no fixture or version so far");
        fresh.pass("web", "castles", "shows", "/castles/1", "");
        Town elsewhere = new Town(copy);
        Files.move(fresh.folder, elsewhere.folder, StandardCopyOption.REPLACE_EXISTING);
        assertThat(elsewhere.must("publish --service web --version 1").err())
                .contains("no test of this build has recorded");
    }

    @Test
    void aReleaseIsEndedByItsOwnCommand() {
        town.must("publish --service web --version 1");
        town.must("record-release --service web --version 1 --environment production");

        assertThat(town.run("record-undeployment --service web --environment production")
                        .err())
                .contains("parley retire-release --service web --version 1 --environment production");
        assertThat(town.must("retire-release --service web --version 1 --environment production")
                        .out()
                        .strip())
                .isEqualTo("web 1 is retired from production.");
    }
}
