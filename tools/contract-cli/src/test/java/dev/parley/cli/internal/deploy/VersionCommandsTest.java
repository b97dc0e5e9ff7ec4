package dev.parley.cli.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.CliProject;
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
    private CliProject cli;

    @BeforeEach
    void record(@TempDir Path folder) {
        cli = new CliProject(folder);
        cli.approved("web", "shows", "/castles/1?lang=fr", "'year': 1519");
    }

    @Test
    void theSameContentAgainChangesNothingAndOtherContentIsAnError() {
        cli.runOk("publish --service castles --version 1 --owner ops --spec", cli.spec());
        cli.runOk("publish --service web --version 1");
        cli.runTest("web", "castles", "lists", "/castles/2", "");
        Map<Path, String> before = cli.files();

        String reordered = cli.spec("{title: Castles, version: 1.0.0}", "{version: 1.0.0,   title: Castles}");
        assertThat(cli.runOk("publish --service castles --version 1 --branch other --spec", reordered)
                        .out())
                .contains("already published");
        for (CliProject.Run run : List.of(
                cli.run("publish --service castles --version 1 --force --spec", cli.spec("year:", "founded:")),
                cli.run("publish --service castles --version 1"),
                cli.run("publish --service web --version 1"))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("already published with other content");
        }
        assertThat(cli.files()).isEqualTo(before);
    }

    @Test
    void lintErrorsAreRefusedUnlessForced() {
        String broken = cli.spec("year: {type: integer}", "year: {$ref: '#/nowhere'}");
        Map<Path, String> before = cli.files();

        CliProject.Run run = cli.run("publish --service castles --version 1 --json --spec", broken);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("lint error", "--force");
        assertThat(run.json().path("published").asBoolean()).isFalse();
        assertThat(cli.files()).isEqualTo(before);
        cli.runOk("publish --service castles --version 1 --force --spec", broken);
    }

    @Test
    void aBreakingSpecIsRefusedOnRequest() {
        cli.publishProvider("1");

        CliProject.Run run = cli.run(
                "publish --service castles --version 2 --refuse-breaking --spec", cli.spec("/castles/", "/keeps/"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("breaks that of castles 1");
        cli.runOk(
                "publish --service castles --version 2 --refuse-breaking --spec", cli.spec("A castle.", "One castle."));
    }

    @Test
    void aFailedTestRunIsRefusedUnlessForced() {
        LastTestRunLog.of(ProjectContext.ofProcess().build())
                .orElseThrow()
                .markFailed(cli.store, new RecordingOrigin("castles", "1.0.0", "web", "shows", "run"));

        assertThat(cli.run("publish --service web --version 1").err()).contains("1 test failed", "shows");
        assertThat(cli.runOk("publish --service web --version 1 --force").out()).contains("1 fixture of castles");
    }

    @Test
    void aServiceCanTakeInItsModulesFixtures() {
        assertThat(cli.runOk("publish --service castles --version 1 --spec", cli.spec())
                        .err())
                .isEmpty();
        assertThat(cli.run("publish --service shop --version 1 --spec", cli.spec())
                        .err())
                .contains("was not published", "record as web");
        assertThat(cli.runOk("publish --force --service shop --version 1 --spec", cli.spec())
                        .err())
                .contains("record as web");
        assertThat(cli.runOk("publish --service shop --version 2 --consumer web")
                        .out())
                .contains("1 fixture of castles");
        assertThat(cli.run("publish --service shop --version 3 --consumer wbe").err())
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
        cli.runOk("publish --service web --version 1");
        cli.deploy("web", "1");
        for (String version : versions) {
            cli.publishProvider(version);
            cli.deploy("castles", version);
            assertThat(cli.runOk("can-i-deploy --service castles --environment production", "--version=" + version)
                            .out())
                    .doesNotContain("\u001b");
            cli.runOk("diff castles@production", "castles@" + version);
        }

        JsonNode history = cli.runOk("history --service castles --environment production --json")
                .json();
        assertThat(history.path("events").findValuesAsText("version")).containsExactlyInAnyOrderElementsOf(versions);
        assertThat(cli.files().keySet())
                .allMatch(file -> cli.folder.relativize(file).getNameCount() == 4);
    }

    @Test
    void historyNamesTheLastVersionThatIsSafeToday() {
        cli.runOk("publish --service web --version 1");
        cli.deploy("web", "1");
        cli.publishProvider("1");
        cli.publishProvider("2", "year:", "founded:");
        cli.publishProvider("3");
        List.of("1", "2", "3").forEach(version -> cli.deploy("castles", version));

        assertThat(cli.runOk("history --service castles --environment production")
                        .out())
                .containsPattern("deployed +3 .* live")
                .contains("safe to roll back to is 1.");
    }

    @Test
    void recordingTwiceChangesNothing() {
        cli.publishProvider("1");
        for (String command : List.of("record-deployment", "record-release", "retire-release", "record-undeployment")) {
            String line = command + " --service castles --version 1 --environment production --json";
            assertThat(cli.runOk(line).json().path("changed").asBoolean()).isTrue();
            Map<Path, String> before = cli.files();
            assertThat(cli.runOk(line).json().path("changed").asBoolean()).isFalse();
            assertThat(cli.files()).isEqualTo(before);
        }
        assertThat(cli.runOk("status --environment production --json").json()).isEmpty();
    }

    @Test
    void statusAndEnvironmentsShowWhatIsWhere() {
        cli.runOk("environments add staging");
        cli.runOk("publish --service castles --version 1 --team walls --spec", cli.spec());
        cli.publishProvider("2");
        assertThat(cli.runOk("record-deployment --service castles --version 1 --environment production")
                        .err())
                .contains("new environment");

        assertThat(cli.runOk("status").out())
                .containsPattern("castles +production +1 +deployed .* walls")
                .containsPattern("castles +- +2 +published");
        assertThat(cli.runOk("environments").out()).containsPattern("production +1 service\\s+staging +0 services");
    }

    @Test
    void consumersShowsWhoUsesWhatAndMarksTheDeprecated() {
        cli.approved("app", "shows", "/castles/1", "'rooms': [{'size': 1}]");
        cli.runOk("publish --service web --version 1");
        cli.deploy("web", "1");
        cli.publishProvider("1", "year: {", "year: {deprecated: true, x-sunset: '2030-01-31', ");

        assertThat(cli.runOk("consumers --provider castles").out())
                .containsPattern("getCastle +app, web")
                .containsPattern("query lang +web")
                .containsPattern("response \\$.rooms\\[\\*].size +app")
                .containsPattern("response \\$.year +web +deprecated, sunset 2030-01-31");
        assertThat(cli.runOk("consumers --provider castles --environment production")
                        .out())
                .doesNotContain("app");
        assertThat(cli.runOk("consumers --provider castles --deprecated --json").json())
                .hasSize(1);
    }

    @Test
    void theMatrixHasARowForEachConsumerVersionAndAColumnForEachOfTheProviders() {
        cli.runOk("publish --service web --version w1");
        cli.publishProvider("p1");
        cli.publishProvider("p2");
        cli.verify("castles", "p2", false);
        cli.approved("web", "lists", "/castles/2", "");
        cli.runOk("publish --service web --version w2");

        assertThat(cli.runOk("matrix --provider castles").out())
                .containsPattern(
                        "CONSUMER +VERSION +p2 +p1\\s+web +w2 +no 0/2 +unknown 1/2\\s+web +w1 +no 0/1 +yes 1/1");
    }

    @Test
    void diffNamesOnlyTheConsumersThatAreLiveThere() {
        cli.approved("app", "shows", "/castles/1", "'year': 1");
        cli.runOk("publish --service web --version 1");
        cli.deploy("web", "1");
        cli.approved("web", "shows", "/castles/1", "");
        cli.publishProvider("1");
        String next = cli.spec("year: {type: integer}", "year: {type: string}");

        assertThat(Json.compact(cli.run("diff --json --provider castles --environment production castles@1", next)
                        .json()
                        .at("/changes/0/consumers")))
                .isEqualTo("[\"web\"]");
        assertThat(Json.compact(cli.run("diff --json --provider castles castles@1", next)
                        .json()
                        .at("/changes/0/consumers")))
                .isEqualTo("[\"app\",\"web\"]");
    }

    @Test
    void aNameThatIsBothAVersionAndAnEnvironmentMustSayWhich() {
        cli.publishProvider("production", "/castles/", "/keeps/");
        cli.publishProvider("1");
        cli.deploy("castles", "1");

        CliProject.Run run = cli.run("diff castles@production castles@1");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("castles@version:production", "castles@environment:production");
        cli.runOk("diff castles@environment:production castles@1");
        assertThat(cli.run("diff castles@version:production castles@1").status())
                .isEqualTo(1);

        cli.runOk("record-release --service castles --version production --environment production");
        assertThat(cli.run("diff castles@environment:production castles@1").err())
                .contains("with different specs");
    }

    @Test
    void publishingSaysWhenNoTestRunOrConsumerStandsBehindIt(@TempDir Path empty, @TempDir Path copy)
            throws IOException {
        CliProject fresh = new CliProject(empty);
        assertThat(fresh.runOk("publish --force --service castles --version 1").err())
                .contains("has no fixture or version so far");
        fresh.runTest("web", "castles", "shows", "/castles/1", "");
        CliProject elsewhere = new CliProject(copy);
        Files.move(fresh.folder, elsewhere.folder, StandardCopyOption.REPLACE_EXISTING);
        assertThat(elsewhere.runOk("publish --service web --version 1").err())
                .contains("no test of this build has recorded");
    }

    @Test
    void aReleaseIsEndedByItsOwnCommand() {
        cli.runOk("publish --service web --version 1");
        cli.runOk("record-release --service web --version 1 --environment production");

        assertThat(cli.run("record-undeployment --service web --environment production")
                        .err())
                .contains("parley retire-release --service web --version 1 --environment production");
        assertThat(cli.runOk("retire-release --service web --version 1 --environment production")
                        .out()
                        .strip())
                .isEqualTo("web 1 is retired from production.");
    }
}
