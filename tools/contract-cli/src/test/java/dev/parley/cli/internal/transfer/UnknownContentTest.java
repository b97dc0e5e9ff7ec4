package dev.parley.cli.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.CliProject.Run;
import dev.parley.fixture.Fixture;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.fixture.DraftEnvelope;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.recording.RecordedDrafts;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a later release or a missing module wrote gives no yes and is never lost. Stray files give no alarm. */
class UnknownContentTest extends OnEitherStore {
    private DocumentKey putUnknownKind(String service) {
        DocumentKey key = new DocumentKey(service, DocumentKind.named("holds"), "production", "one");
        store.putAll(Map.of(key, StoredDocument.newDocument().put("until", "Monday")));
        return key;
    }

    /** A draft that the consumer's test "signals" recorded. */
    private StoredFixture putUnknownFixture(String provider) {
        RecordingOrigin origin = new RecordingOrigin(provider, "1", "web", "signals", "run");
        ObjectNode draft = DraftEnvelope.create(
                        origin,
                        Fixture.Source.CONSUMER,
                        "smoke",
                        "alarm",
                        Json.array(),
                        Json.object().put("puffs", 3))
                .put("id", "0123456789ab");
        return recorder().record(new RecordedDrafts(origin, List.of(draft))).get(0);
    }

    private void remove(DocumentKey key) {
        store.change(changes -> {
            changes.remove(key);
            return key;
        });
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownKindOfAServiceInTheQuestionGivesNoYes(Backend backend) {
        start(backend);
        for (String service : List.of("castles", "web", "_all")) {
            DocumentKey key = putUnknownKind(service);
            assertThat(canIDeploy("castles", "1")).isEqualTo("unknown unknown-kind");
            assertThat(run("can-i-deploy --environment production --service web --version 1")
                            .out())
                    .contains(service + "/holds", "Upgrade Parley");
            remove(key);
        }
        assertThat(canIDeploy("castles", "1")).isEqualTo("yes");
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownKindShowsInTheMatrixAndStopsRetention(Backend backend) {
        start(backend);
        publishProvider("2", "smoke", "{}");
        DocumentKey key = putUnknownKind("castles");

        assertThat(run("matrix --provider castles --json").out())
                .contains("\"unknown\"")
                .doesNotContain("\"yes\"");
        assertThat(run("retention --keep 1").err()).contains("Nothing was deleted", "castles/holds");
        remove(key);
        assertThat(run("matrix --provider castles --json").out()).contains("\"yes\"", "\"unknown\"");
        runOk("retention --keep 1");
    }

    @Test
    void diffDoesNotPassOnContractsThatItCannotCompare() {
        start(Backend.FOLDER);
        publishProvider("2", "smoke", "{}");

        assertThat(run("diff castles@1 castles@2").err()).contains("a contract that is not OpenAPI");
        runOk("diff castles@2 castles@2");
    }

    @Test
    void aLaterFormatOfAResultIsRefusedThoughItNamesAProtocol() {
        ObjectNode result = Json.object().put("formatVersion", 2).put("protocol", "smoke");

        assertThatThrownBy(new StoredDocument(result, "result.json")::requireReadable)
                .hasMessageContaining("Upgrade Parley");
    }

    @ParameterizedTest
    @EnumSource
    void aFixtureOfAnUnknownProtocolGivesNoYesEvenIfItPassed(Backend backend) {
        start(backend);
        StoredFixture fixture = putUnknownFixture("castles");
        assertThat(canIDeploy("castles", "1")).isEqualTo("unknown unknown-protocol");
        assertThat(run("can-i-deploy --environment production --service web --version 1")
                        .out())
                .contains("add the module for the protocol \"smoke\"");

        runOk("fixtures approve " + fixture.id());
        runOk("publish --service web --version 2");
        saveResult("1", fixture.id(), true);
        remove(fixture.key());
        assertThat(canIDeploy("web", "1")).isEqualTo("yes");
        assertThat(canIDeploy("web", "2")).as("only the version's copy is left").isEqualTo("unknown unknown-protocol");
    }

    @ParameterizedTest
    @EnumSource
    void aContractOfAnUnknownProtocolGivesNoYesWhileItsVersionIsInTheQuestion(Backend backend) {
        start(backend);
        publishProvider("2", "smoke", "{}");
        assertThat(canIDeploy("castles", "2")).isEqualTo("unknown unknown-protocol");
        assertThat(canIDeploy("web", "1")).isEqualTo("yes");
        runOk("record-deployment --environment production --service castles --version 2");
        assertThat(canIDeploy("web", "1")).isEqualTo("unknown unknown-protocol");
    }

    @ParameterizedTest
    @EnumSource
    void whatBelongsToOtherServicesChangesNoVerdict(Backend backend) {
        start(backend);
        putUnknownKind("castles-2");
        putUnknownFixture("moats");
        assertThat(canIDeploy("castles", "1")).isEqualTo("yes");
        assertThat(canIDeploy("web", "1")).isEqualTo("yes");
    }

    @Test
    void strayFilesAndBodiesThatMentionAProtocolGiveNoAlarmInAFolderOrAfterAPush() {
        start(Backend.FOLDER);
        String fixture = TextFiles.read(cli.folder.resolve("castles/fixtures/getCastle/" + httpFixture + ".json"));
        Map.of(
                        "README.md",
                        "Contracts.",
                        "castles/.DS_Store",
                        "\0",
                        "castles/notes.txt",
                        "",
                        "castles/.git/refs/one.json",
                        fixture,
                        "castles/fixtures.bak/getCastle/one.json",
                        fixture,
                        "castles/fixtures copy/getCastle/one.json",
                        fixture,
                        "castles/spec/openapi.json",
                        "{\"openapi\": \"3.0.3\"}",
                        "castles/spec/v1/openapi.json",
                        "{\"info\": {\"formatVersion\": 1}}",
                        "castles/spec/v1/module.json",
                        "{\"formatVersion\": \"1.1\"}",
                        "web/docs/drafts/broken.json",
                        "not JSON")
                .forEach((name, text) -> AtomicFileWriter.replace(cli.folder.resolve(name), text));
        cli.runTest("kiosk", "castles", "reads", "/castles/2", "'protocol': 'ancient'");

        assertThat(canIDeploy("castles", "1")).isEqualTo("yes");
        relay.runOk("push " + cli.folder);
        store = relay.store();
        assertThat(canIDeploy("castles", "1")).isEqualTo("yes");
    }

    @Test
    void anUnknownDocumentCountsEvenWithANewerFormatOrAMergeConflict() {
        start(Backend.FOLDER);
        for (String text : List.of("{\"a\": 1, \"formatVersion\": 7}", "{\n  \"formatVersion\": 1,\n<<<<<<< HEAD\n")) {
            AtomicFileWriter.replace(cli.folder.resolve("web/run-records/1/one.json"), text);
            assertThat(canIDeploy("castles", "1")).isEqualTo("unknown unknown-kind");
            assertThat(relay.run("push " + cli.folder).err())
                    .as("a push does not skip it")
                    .contains("one.json");
        }
    }

    @Test
    void aRegistryIsAskedOnceForEachServiceInTheQuestion() {
        start(Backend.REGISTRY);
        putUnknownKind("moats");
        assertThat(relay.during(() -> canIDeploy("castles", "1")))
                .filteredOn(request -> request.matches("GET /api/documents/[^/]+"))
                .containsExactly("GET /api/documents/_all", "GET /api/documents/castles", "GET /api/documents/web");
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLDER", "REGISTRY"})
    void replayDoesNotPassWithoutAnApprovedFixtureThatItCannotRead(Backend backend) {
        start(backend);
        String id = putUnknownFixture("castles").id();
        assertThat(verify().status()).isZero();
        assertThat(runOk("fixtures show " + id).out()).contains("unknown protocol smoke", "puffs");
        runOk("fixtures approve " + id);

        Run refused = verify();
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(id, "Upgrade Parley");
    }

    @Test
    void pushPullRetentionAndPruningKeepIt() throws IOException {
        start(Backend.FOLDER);
        putUnknownFixture("castles");
        publishProvider("2", "smoke", "{'signal': 'smoke'}");
        DocumentKey key = putUnknownKind("castles");
        Map<String, String> unknown = filesIn(cli.folder);
        unknown.values().removeIf(text -> !text.contains("smoke") && !text.contains("Monday"));
        assertThat(unknown).hasSize(4);
        remove(key);

        relay.runOk("push " + cli.folder);
        for (Store each : List.of(relay.store(), cli.store)) {
            store = each;
            runOk("fixtures prune --deleted-test shows");
            runOk("fixtures prune --deleted-test signals");
            runOk("retention --older-than 0d --keep 1 --apply");
        }
        putUnknownKind("castles");
        assertThat(relay.run("push " + cli.folder).err()).contains("castles/holds", "stray copy");
        relay.runOk("push --force " + cli.folder);
        relay.runOk("pull " + folder.resolve("backup"));
        assertThat(filesIn(cli.folder)).containsAllEntriesOf(unknown);
        assertThat(filesIn(folder.resolve("backup"))).containsAllEntriesOf(unknown);
    }
}
