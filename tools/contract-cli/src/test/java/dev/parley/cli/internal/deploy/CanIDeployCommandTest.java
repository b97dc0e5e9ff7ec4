package dev.parley.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.parley.cli.internal.Town;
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
    private Town town;
    private String id;

    @BeforeEach
    void putBothInProduction(@TempDir Path folder) {
        town = new Town(folder);
        id = town.approved("web", "shows", "/castles/1?lang=fr", "'name': 'A', 'year': 1519, 'kind': 'keep'");
        town.provide("1");
        town.must("publish --service web --version 1");
        town.deploy("castles", "1");
        town.deploy("web", "1");
    }

    @Test
    void aConsumersChangeNeedsAnApprovalAndThenAResult() {
        town.pass("web", "castles", "shows", "/castles/2", "");
        town.must("publish --service web --version 2");
        assertThat(town.ask("web", "2")).isEqualTo("unknown no-approval");

        town.must("fixtures approve --all");
        assertThat(town.ask("web", "2")).isEqualTo("unknown no-result");

        town.verify("castles", "1", true);
        assertThat(town.ask("web", "2")).isEqualTo("yes");
    }

    @Test
    void aNoShowsThePairTheFixtureAndTheNextStep() {
        town.provide("2");
        town.verify("castles", "2", false);

        Town.Run run = town.run("can-i-deploy --service castles --version 2 --environment production");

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
        town.provide("2", from, to);

        assertThat(town.ask("castles", "2")).isEqualTo(verdict);
    }

    @Test
    void anAcceptedChangeIsNoObjection() {
        town.provide("2", "name: lang", "name: tongue");
        JsonNode change = town.run("diff castles@1 castles@2 --json --provider castles --environment production")
                .json()
                .path("changes")
                .get(0);
        assertThat(Json.compact(change.path("consumers"))).isEqualTo("[\"web\"]");
        String file = town.write(
                "accepted.yaml",
                "- {code: " + change.path("code").asText()
                        + ", operation: getCastle, reason: Ignored., expires: 2999-01-01}");

        assertThat(town.ask("castles", "2", "--accepted", file)).isEqualTo("yes");
    }

    @Test
    void aProviderWithoutASpecIsUnknown() {
        assertThat(town.must("publish --service castles --version 2").err()).contains("has no spec");
        town.verify("castles", "2", true);

        assertThat(town.ask("castles", "2")).isEqualTo("unknown no-spec");
    }

    @Test
    void everyLiveReleaseBindsTheProviderUntilItIsRetired() {
        town.approved("app", "shows", "/castles/1", "'rooms': [{'size': 1}]");
        town.must("publish --service app --version old");
        town.approved("app", "shows", "/castles/1", "'name': 'A'");
        town.must("publish --service app --version new");
        town.must("record-release --service app --version old --environment production");
        town.must("record-release --service app --version new --environment production");
        town.must("fixtures prune");
        town.provide("2", "size:", "area:");
        assertThat(town.ask("castles", "2")).isEqualTo("no spec-breaks");

        town.must("retire-release --service app --version old --environment production");
        assertThat(town.ask("castles", "2")).isEqualTo("yes");
    }

    @Test
    void aRealReplayTakesInWhatALiveVersionStillReliesOn() throws IOException {
        town.approved("web", "shows", "/castles/2", "'name': 'A'");
        town.must("publish --service castles --version 2 --spec", town.spec());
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
            town.run(
                    "verify --provider castles --version 2 --url http://127.0.0.1:"
                            + server.getAddress().getPort(),
                    "--spec",
                    town.spec());
        } finally {
            server.stop(0);
        }

        assertThat(town.ask("castles", "2")).isEqualTo("no failed");
    }

    @Test
    void aResultForOtherContentDoesNotCount() throws IOException {
        Path file = Path.of(Fixtures.open(town.folder).get(id).location());
        Files.writeString(file, Files.readString(file).replace("/castles/1", "/castles/9"));
        town.must("publish --service web --version 2");
        assertThat(town.ask("web", "2")).isEqualTo("unknown no-approval");

        town.must("fixtures approve " + id);
        assertThat(town.ask("web", "2")).isEqualTo("unknown no-result");
        assertThat(town.ask("web", "1")).isEqualTo("yes");
    }

    @Test
    void aRejectionAndADraftThatWentAreNeverYes() {
        String draft = town.pass("web", "castles", "shows", "/castles/2", "");
        town.must("publish --service web --version 2");
        String next = town.pass("web", "castles", "shows", "/castles/3", "");
        town.must("fixtures reject " + next);
        town.must("publish --service web --version 3");

        assertThat(town.ask("web", "2")).as(draft).isEqualTo("unknown never-approved");
        assertThat(town.ask("web", "3")).isEqualTo("no rejected");
    }

    @Test
    void aTestThatGoesBackTakesNothingFromTheLiveVersion() {
        town.approved("web", "shows", "/castles/2", "");
        town.pass("web", "castles", "shows", "/castles/1?lang=fr", "'name': 'A', 'year': 1519, 'kind': 'keep'");
        town.provide("2");

        assertThat(Fixtures.open(town.folder).get(id).status()).isEqualTo(Fixture.Status.DRAFT);
        assertThat(town.ask("castles", "2")).isEqualTo("yes");
    }

    @Test
    void twoServicesThatNeedEachOtherGoTogether() {
        town.pass("moats", "gates", "opens", "/castles/1", "");
        town.pass("gates", "moats", "fills", "/castles/1", "");
        town.must("fixtures approve --all");
        for (String service : List.of("moats", "gates")) {
            town.must("publish --version 1 --service " + service, "--spec", town.spec());
            town.verify(service, "1", true);
        }

        assertThat(town.run("can-i-deploy --service moats --version 1 --environment production")
                        .out())
                .contains("They need each other", "--service gates");
        assertThat(town.ask("moats", "1")).isEqualTo("unknown no-provider");
        assertThat(town.ask("moats", "1", "--service", "gates", "--version", "1"))
                .isEqualTo("yes");
    }

    @Test
    void anApprovedFixtureCountsOnlyInItsEnvironments() {
        town.must("record-deployment --service castles --version 1 --environment staging");
        String limited = town.pass("web", "castles", "tries", "/castles/test", "");
        town.must("fixtures update " + limited + " --environment staging");
        town.must("publish --service web --version 2");
        assertThat(town.ask("web", "2")).isEqualTo("unknown no-approval");

        town.must("fixtures approve " + limited);
        town.verify("castles", "1", true);
        assertThat(town.ask("web", "2")).isEqualTo("yes");
        assertThat(town.run("can-i-deploy --service web --version 2 --environment staging")
                        .out())
                .contains("-Dparley.environment=staging", "? unknown");

        town.must("fixtures update " + limited + " --everywhere");
        assertThat(town.ask("web", "2")).isEqualTo("unknown no-result");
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
        Map<Path, String> before = town.files();

        Town.Run run = town.run(line, "--json");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words);
        assertThat(town.files()).isEqualTo(before);
    }

    @Test
    void anyDamagedFileIsAnErrorThatNamesIt() throws IOException {
        town.provide("2");
        for (Map.Entry<Path, String> file : town.files().entrySet()) {
            for (String damage : List.of(
                    "",
                    "{}",
                    "<<<<<<< HEAD\n" + file.getValue(),
                    file.getValue().replace("\"formatVersion\": 1", "\"formatVersion\": 2"))) {
                Files.writeString(file.getKey(), damage);
                Town.Run run = town.run("can-i-deploy --service castles --version 2 --environment production");
                assertThat(run.status()).as("%s as %s", file.getKey(), damage).isEqualTo(2);
                assertThat(run.err()).contains(file.getKey().getFileName().toString());
            }
            Files.writeString(file.getKey(), file.getValue());
        }
        assertThat(town.ask("castles", "2")).isEqualTo("yes");
    }

    @Test
    void noLostFileButTheDeploymentItselfTurnsANoIntoAYes() throws IOException {
        town.provide("2");
        town.verify("castles", "2", false);
        for (Map.Entry<Path, String> file : town.files().entrySet()) {
            if (!file.getKey().startsWith(town.folder.resolve("web/deployments"))) {
                Files.delete(file.getKey());
                assertThat(town.run("can-i-deploy --service castles --version 2 --environment production")
                                .status())
                        .as(file.getKey().toString())
                        .isNotZero();
                Files.writeString(file.getKey(), file.getValue());
            }
        }
    }

    @Test
    void aPublishedVersionThatWasEditedIsAnError() throws IOException {
        Path file = town.files().keySet().stream()
                .filter(path -> path.startsWith(town.folder.resolve("web/versions")))
                .findFirst()
                .orElseThrow();
        Files.writeString(file, Files.readString(file).replaceFirst("(?s)\\[.*]", "[]"));

        assertThat(town.run("can-i-deploy --service web --version 1 --environment production")
                        .err())
                .contains("is not as it was published");
    }

    @Test
    void aStoreThatWindowsSavedGivesTheSameVerdict() throws IOException {
        town.provide("2", "year:", "founded:");
        for (Map.Entry<Path, String> file : town.files().entrySet()) {
            Files.writeString(file.getKey(), "\uFEFF" + file.getValue().replace("\n", "\r\n"));
        }

        assertThat(town.ask("castles", "2")).isEqualTo("no spec-breaks");
        assertThat(town.ask("web", "1")).isEqualTo("yes");
    }

    @Test
    void aResultThatWasEditedIsAnError() throws IOException {
        town.provide("2");
        town.verify("castles", "2", false);
        for (Map.Entry<Path, String> file : town.files().entrySet()) {
            Files.writeString(file.getKey(), file.getValue().replace("\"passed\": false", "\"passed\": true"));
        }

        Town.Run run = town.run("can-i-deploy --service castles --version 2 --environment production");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is not as replay wrote it");
    }

    @Test
    void aConsumerWhoseFolderIsGoneIsAnErrorWhileAnythingNamesIt() throws IOException {
        town.provide("2");
        town.verify("castles", "2", false);
        Files.move(town.folder.resolve("web"), town.folder.resolveSibling("elsewhere"));

        for (String name : List.of("_all/services/names/web.json", "castles/consumers/names/web.json")) {
            Town.Run run = town.run("can-i-deploy --service castles --version 2 --environment production");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(Path.of(name).toString(), "is missing");
            Files.delete(town.folder.resolve(name));
        }
        assertThat(town.ask("castles", "2")).isEqualTo("yes");
    }

    @Test
    void anEnvironmentThatLooksLikeAnotherMustBeAddedFirst() {
        town.must("environments add production2");

        assertThat(town.must("record-deployment --service web --version 1 --environment production2")
                        .err())
                .isEmpty();
    }
}
