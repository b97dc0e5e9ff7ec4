package dev.parley.cli.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.recording.RecordedDrafts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A protocol other than HTTP goes through the whole loop. */
class SecondProtocolTest extends OnEitherStore {
    private static final String NOTES =
            "{'version': '1', 'hours': 2, 'notes': {'siege': ['castle', 'days', 'password']}}";

    private String record(Map<String, String> fields) {
        RecordedDrafts drafts =
                PigeonProtocol.capture(new RecordingOrigin("castles", "1", "web", "warns", "run"), "siege", fields);
        return recorder().record(drafts).get(0).id();
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLDER", "REGISTRY"})
    void aYesNeedsAnApprovalAResultAndAContractThatKeepsWhatIsUsed(Backend backend) {
        start(backend);
        String id = record(Map.of("castle", "Chambord", "days", "3"));
        runOk("publish --service web --version 2");
        publishProvider("2", PigeonProtocol.NAME, NOTES);
        runOk("record-deployment --environment production --service castles --version 2");
        assertThat(canIDeploy("web", "2")).isEqualTo("unknown no-approval");
        runOk("fixtures approve " + id);
        assertThat(canIDeploy("web", "2")).isEqualTo("unknown no-result");
        saveResult("2", id, false);
        assertThat(canIDeploy("web", "2")).isEqualTo("no failed");
        saveResult("2", id, true);
        assertThat(canIDeploy("web", "2")).isEqualTo("yes");
        runOk("record-deployment --environment production --service web --version 2");

        publishProvider("3", PigeonProtocol.NAME, NOTES.replace("'days', ", ""));
        publishProvider("4", PigeonProtocol.NAME, NOTES.replace("2", "9"));
        publishProvider("5", PigeonProtocol.NAME, NOTES.replace("'days'", "'days', 'more'"));
        List.of("1", "3", "4", "5").forEach(version -> saveResult(version, id, true));
        assertThat(canIDeploy("castles", "1")).isEqualTo("unknown no-spec");
        assertThat(canIDeploy("castles", "3")).isEqualTo("no spec-breaks");
        assertThat(canIDeploy("castles", "4")).isEqualTo("unknown spec-may-break");
        assertThat(canIDeploy("castles", "5")).isEqualTo("yes");
        assertThatThrownBy(() -> publishProvider("5", PigeonProtocol.NAME, NOTES))
                .hasMessageContaining("its spec for pigeon is different");
    }

    @ParameterizedTest
    @EnumSource(names = {"FOLDER", "REGISTRY"})
    void aReviewerSeesThePayloadAndHowItDiffersFromTheFixtureThatItReplaces(Backend backend) {
        start(backend);
        String old = record(Map.of("days", "3"));
        runOk("fixtures approve " + old);
        String id = record(Map.of("days", "4", "password", "open sesame"));

        assertThat(runOk("fixtures show " + id).out())
                .contains("NOTE siege", "[redacted]", "- note.body.days: \"3\"", "+ note.body.days: \"4\"")
                .doesNotContain("sesame");
        runOk("fixtures approve " + id);
        assertThat(runOk("fixtures list --status deprecated").out()).contains(old, "NOTE siege");
    }

    @Test
    void anEditedPayloadLosesItsApprovalAndAMalformedOneIsNamed() throws IOException {
        start(Backend.FOLDER);
        String id = record(Map.of("days", "3"));
        runOk("fixtures approve " + id);
        Path file = cli.folder.resolve("castles/fixtures/siege/" + id + ".json");

        Files.writeString(file, Files.readString(file).replace("\"3\"", "\"30\""));
        assertThat(new FixtureRepository(store).getByIdPrefix(id).isEditedSinceApproval())
                .isTrue();
        Files.writeString(file, Files.readString(file).replace("\"body\"", "\"bdoy\""));
        assertThat(run("fixtures list").err()).contains(id + ".json", "\"body\" should be an object");
    }

    @Test
    void onlyDocumentsThatNameAProtocolHaveTheFormatThatTheFirstReleaseRefuses() {
        start(Backend.FOLDER);
        record(Map.of("days", "3"));
        publishProvider("2", PigeonProtocol.NAME, NOTES);
        runOk("publish --service web --version 2");

        assertThat(cli.files().values())
                .filteredOn(text -> text.contains("\"pigeon\""))
                .hasSize(3)
                .allMatch(text -> text.contains("\"formatVersion\": 2"));
        assertThat(cli.files().values())
                .filteredOn(text -> !text.contains("\"pigeon\""))
                .allMatch(text -> text.contains("\"formatVersion\": 1"));
    }

    @Test
    void commandsForHttpLeaveItsFixturesAlone() {
        start(Backend.FOLDER);
        String id = record(Map.of("days", "3"));
        runOk("fixtures approve " + id);

        assertThat(verify().status()).isZero();
        runOk("fixtures conflicts");
        runOk("fixtures stats");
        runOk("fixtures check --spec " + cli.spec());
        runOk("consumers --provider castles");
        runOk("diff --provider castles " + cli.spec() + " " + cli.spec("A castle.", "One castle."));
        assertThat(run("fixtures export --pact " + folder.resolve("pacts")).out())
                .contains(id, "Only HTTP fixtures");
    }
}
