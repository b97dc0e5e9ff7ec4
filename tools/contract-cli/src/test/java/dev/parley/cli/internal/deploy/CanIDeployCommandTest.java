package dev.parley.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.parley.cli.internal.CliProject;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanIDeployCommandTest {
    private CliProject cli;
    private String id;

    @BeforeEach
    void putBothInProduction(@TempDir Path folder) {
        cli = new CliProject(folder);
        id = cli.approved("web", "shows", "/castles/1?lang=fr", "'name': 'A', 'year': 1519, 'kind': 'keep'");
        cli.publishProvider("1");
        cli.runOk("publish --service web --version 1");
        cli.deploy("castles", "1");
        cli.deploy("web", "1");
    }

    @Test
    void aConsumersChangeNeedsAnApprovalAndThenAResult() {
        cli.runTest("web", "castles", "shows", "/castles/2", "");
        cli.runOk("publish --service web --version 2");
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("unknown no-approval");

        cli.runOk("fixtures approve --all");
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("unknown no-result");

        cli.verify("castles", "1", true);
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("yes");
    }

    @Test
    void aNoShowsThePairTheFixtureAndTheNextStep() {
        cli.publishProvider("2");
        cli.verify("castles", "2", false);

        CliProject.Run run = cli.run("can-i-deploy --service castles --version 2 --environment production");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("web +1 +castles +2 +0 of 1 +no")
                .contains("castles 2 failed 1 fixture that web 1 relies on.", id + "  GET /castles/1?lang=fr", "Next: ")
                .endsWith("Can castles 2 go to production? no" + System.lineSeparator());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year: {type: integer} | founded: {type: integer}         | no spec-breaks
            year: {type: integer} | year: {type: string}             | no spec-breaks
            required: [name]      | title: Castle                    | no spec-breaks
            in: query,            | in: query, required: true,       | yes
            name: lang            | name: tongue                     | unknown spec-may-break
            /castles/{id}         | /keeps/{id}                      | no spec-breaks
            '''200'''             | '''201'''                        | no spec-breaks
            size: {type: number}  | size: {type: string}             | yes
            title: Castles        | title: Keeps                     | yes
            """)
    void aSpecMustKeepWhatLiveConsumersUseThoughReplayPassed(String from, String to, String verdict) {
        cli.publishProvider("2", from, to);

        assertThat(cli.canIDeploy("castles", "2")).isEqualTo(verdict);
    }

    @Test
    void anAcceptedChangeIsNoObjection() {
        cli.publishProvider("2", "name: lang", "name: tongue");
        JsonNode change = cli.run("diff castles@1 castles@2 --json --provider castles --environment production")
                .json()
                .path("changes")
                .get(0);
        assertThat(Json.compact(change.path("consumers"))).isEqualTo("[\"web\"]");
        String file = cli.write(
                "accepted.yaml",
                "- {code: " + change.path("code").asText()
                        + ", operation: getCastle, reason: Ignored., expires: 2999-01-01}");

        assertThat(cli.canIDeploy("castles", "2", "--accepted", file)).isEqualTo("yes");
    }

    @Test
    void aProviderWithoutASpecIsUnknown() {
        assertThat(cli.runOk("publish --service castles --version 2").err()).contains("has no spec");
        cli.verify("castles", "2", true);

        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("unknown no-spec");
    }

    @Test
    void everyLiveReleaseBindsTheProviderUntilItIsRetired() {
        cli.approved("app", "shows", "/castles/1", "'rooms': [{'size': 1}]");
        cli.runOk("publish --service app --version old");
        cli.approved("app", "shows", "/castles/1", "'name': 'A'");
        cli.runOk("publish --service app --version new");
        cli.runOk("record-release --service app --version old --environment production");
        cli.runOk("record-release --service app --version new --environment production");
        cli.runOk("fixtures prune");
        cli.publishProvider("2", "size:", "area:");
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("no spec-breaks");

        cli.runOk("retire-release --service app --version old --environment production");
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("yes");
    }

    @Test
    void aRealReplayTakesInWhatALiveVersionStillReliesOn() throws IOException {
        cli.approved("web", "shows", "/castles/2", "'name': 'A'");
        cli.runOk("publish --service castles --version 2 --spec", cli.spec());
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = "{\"name\": \"Ham\"}".getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            cli.run(
                    "verify --provider castles --version 2 --url http://127.0.0.1:"
                            + server.getAddress().getPort(),
                    "--spec",
                    cli.spec());
        } finally {
            server.stop(0);
        }

        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("no failed");
    }

    @Test
    void aResultForOtherContentDoesNotCount() throws IOException {
        Path file = Path.of(Fixtures.open(cli.folder).get(id).location());
        Files.writeString(file, Files.readString(file).replace("/castles/1", "/castles/9"));
        cli.runOk("publish --service web --version 2");
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("unknown no-approval");

        cli.runOk("fixtures approve " + id);
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("unknown no-result");
        assertThat(cli.canIDeploy("web", "1")).isEqualTo("yes");
    }

    @Test
    void aRejectionAndADraftThatWentAreNeverYes() {
        String draft = cli.runTest("web", "castles", "shows", "/castles/2", "");
        cli.runOk("publish --service web --version 2");
        String next = cli.runTest("web", "castles", "shows", "/castles/3", "");
        cli.runOk("fixtures reject " + next);
        cli.runOk("publish --service web --version 3");

        assertThat(cli.canIDeploy("web", "2")).as(draft).isEqualTo("unknown never-approved");
        assertThat(cli.canIDeploy("web", "3")).isEqualTo("no rejected");
    }

    @Test
    void aTestThatGoesBackTakesNothingFromTheLiveVersion() {
        cli.approved("web", "shows", "/castles/2", "");
        cli.runTest("web", "castles", "shows", "/castles/1?lang=fr", "'name': 'A', 'year': 1519, 'kind': 'keep'");
        cli.publishProvider("2");

        assertThat(Fixtures.open(cli.folder).get(id).status()).isEqualTo(Fixture.Status.DRAFT);
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("yes");
    }

    @Test
    void twoServicesThatNeedEachOtherGoTogether() {
        cli.runTest("moats", "gates", "opens", "/castles/1", "");
        cli.runTest("gates", "moats", "fills", "/castles/1", "");
        cli.runOk("fixtures approve --all");
        for (String service : List.of("moats", "gates")) {
            cli.runOk("publish --version 1 --service " + service, "--spec", cli.spec());
            cli.verify(service, "1", true);
        }

        assertThat(cli.run("can-i-deploy --service moats --version 1 --environment production")
                        .out())
                .contains("They need each other", "--service gates");
        assertThat(cli.canIDeploy("moats", "1")).isEqualTo("unknown no-provider");
        assertThat(cli.canIDeploy("moats", "1", "--service", "gates", "--version", "1"))
                .isEqualTo("yes");
    }

    @Test
    void anApprovedFixtureCountsOnlyInItsEnvironments() {
        cli.runOk("record-deployment --service castles --version 1 --environment staging");
        String limited = cli.runTest("web", "castles", "tries", "/castles/test", "");
        cli.runOk("fixtures update " + limited + " --environment staging");
        cli.runOk("publish --service web --version 2");
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("unknown no-approval");

        cli.runOk("fixtures approve " + limited);
        cli.verify("castles", "1", true);
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("yes");
        assertThat(cli.run("can-i-deploy --service web --version 2 --environment staging")
                        .out())
                .contains("-Dparley.environment=staging", "? unknown");

        cli.runOk("fixtures update " + limited + " --everywhere");
        assertThat(cli.canIDeploy("web", "2")).isEqualTo("unknown no-result");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            can-i-deploy --service wbe --version 1 --environment production          | "web"
            can-i-deploy --service Web --version 1 --environment production          | "web"
            can-i-deploy --service web --version 11 --environment production         | "1"
            can-i-deploy --service web --version 1 --environment prod                | "production"
            can-i-deploy --service web --version= --environment production           | is empty
            can-i-deploy --service web --service castles --version 1 --environment a | --version once for each
            record-deployment --service web --version 2 --environment production     | "1"
            record-undeployment --service web --environment prod                     | "production"
            retire-release --service web --version 1 --environment production        | is not released
            publish --service wbe --version 2                                        | "web"
            status --environment prod                                                | "production"
            history --service wbe --environment production                           | "web"
            consumers --provider castle                                              | "castles"
            matrix --provider castle                                                 | "castles"
            diff castles@1 castles@1 --provider web --environment production         | "castles"
            consumers --provider web                                                 | "castles"
            record-deployment --service web --version 1 --environment prodution      | environments add prodution
            record-deployment --service web --version 1 --environment Production     | "production"
            record-release --service web --version 1 --environment prodcution        | "production"
            retire-release --service web --version 1 --environment production        | parley record-undeployment
            diff castles@1 castles@environment:prod                                  | "production"
            diff castles@1 castles@3                                                 | "1"
            diff castle@1 castles@1                                                  | "castles"
            diff castles@1 castles@1 --provider castles --environment prod           | "production"
            """)
    void aMistypedNameIsAnErrorWithTheNearest(String line, String words) {
        Map<Path, String> before = cli.files();

        CliProject.Run run = cli.run(line, "--json");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words);
        assertThat(cli.files()).isEqualTo(before);
    }

    @Test
    void anyDamagedFileIsAnErrorThatNamesIt() throws IOException {
        cli.publishProvider("2");
        for (Map.Entry<Path, String> file : cli.files().entrySet()) {
            for (String damage : List.of(
                    "",
                    "{}",
                    "<<<<<<< HEAD\n" + file.getValue(),
                    file.getValue().replace("\"formatVersion\": 1", "\"formatVersion\": 2"))) {
                Files.writeString(file.getKey(), damage);
                CliProject.Run run = cli.run("can-i-deploy --service castles --version 2 --environment production");
                assertThat(run.status()).as("%s as %s", file.getKey(), damage).isEqualTo(2);
                assertThat(run.err()).contains(file.getKey().getFileName().toString());
            }
            Files.writeString(file.getKey(), file.getValue());
        }
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("yes");
    }

    @Test
    void noLostFileButTheDeploymentItselfTurnsANoIntoAYes() throws IOException {
        cli.publishProvider("2");
        cli.verify("castles", "2", false);
        for (Map.Entry<Path, String> file : cli.files().entrySet()) {
            if (!file.getKey().startsWith(cli.folder.resolve("web/deployments"))) {
                Files.delete(file.getKey());
                assertThat(cli.run("can-i-deploy --service castles --version 2 --environment production")
                                .status())
                        .as(file.getKey().toString())
                        .isNotZero();
                Files.writeString(file.getKey(), file.getValue());
            }
        }
    }

    @Test
    void aPublishedVersionThatWasEditedIsAnError() throws IOException {
        Path file = cli.files().keySet().stream()
                .filter(path -> path.startsWith(cli.folder.resolve("web/versions")))
                .findFirst()
                .orElseThrow();
        Files.writeString(file, Files.readString(file).replaceFirst("(?s)\\[.*]", "[]"));

        assertThat(cli.run("can-i-deploy --service web --version 1 --environment production")
                        .err())
                .contains("is not as it was published");
    }

    @Test
    void aStoreThatWindowsSavedGivesTheSameVerdict() throws IOException {
        cli.publishProvider("2", "year:", "founded:");
        for (Map.Entry<Path, String> file : cli.files().entrySet()) {
            Files.writeString(file.getKey(), "\uFEFF" + file.getValue().replace("\n", "\r\n"));
        }

        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("no spec-breaks");
        assertThat(cli.canIDeploy("web", "1")).isEqualTo("yes");
    }

    @Test
    void aResultThatWasEditedIsAnError() throws IOException {
        cli.publishProvider("2");
        cli.verify("castles", "2", false);
        for (Map.Entry<Path, String> file : cli.files().entrySet()) {
            Files.writeString(file.getKey(), file.getValue().replace("\"passed\": false", "\"passed\": true"));
        }

        CliProject.Run run = cli.run("can-i-deploy --service castles --version 2 --environment production");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is not as replay wrote it");
    }

    @Test
    void aConsumerWhoseFolderIsGoneIsAnErrorWhileAnythingNamesIt() throws IOException {
        cli.publishProvider("2");
        cli.verify("castles", "2", false);
        Files.move(cli.folder.resolve("web"), cli.folder.resolveSibling("elsewhere"));

        for (String name : List.of("_all/services/names/web.json", "castles/consumers/names/web.json")) {
            CliProject.Run run = cli.run("can-i-deploy --service castles --version 2 --environment production");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(Path.of(name).toString(), "is missing");
            Files.delete(cli.folder.resolve(name));
        }
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("yes");
    }

    @Test
    void anEnvironmentThatLooksLikeAnotherMustBeAddedFirst() {
        cli.runOk("environments add production2");

        assertThat(cli.runOk("record-deployment --service web --version 1 --environment production2")
                        .err())
                .isEmpty();
    }
}
