package dev.parley.cli.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.graph.ManifestFolders;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestDeploymentsTest {
    private static final String NEEDS_MEMBERS = ManifestFolders.requires("oci://example.org/members", "^3.1");

    @TempDir
    Path root;

    private ManifestFolders folders;
    private CliProject cli;

    @BeforeEach
    void open() {
        folders = new ManifestFolders(root);
        cli = folders.cli();
        cli.runOk("environments add production");
    }

    @Test
    void aManifestGivesTheDefaultsAndComesBackWithItsFilesAndItsNeighboursPolicy() {
        folders.manifest("rules", "1.0.0", "");
        folders.write("rules/policy/schema.json", "{\"required\": [\"interfaces\"]}");
        folders.write("castles/api.yaml", CliProject.SPEC);
        String folder = folders.manifest(
                "castles",
                "1.2.0",
                "interfaces: [{name: api, type: http, port: 80, contract: api.yaml}]\npolicies: [{name: house, ref: ../rules}]\n");
        assertThat(cli.runOk("publish --manifest", folder).out())
                .contains("Published castles 1.2.0, with its spec and manifest.");

        PublishedVersion version = new VersionRepository(cli.store).get("castles", "1.2.0");
        StoredManifestReader stored = new StoredManifestReader(cli.store);
        ServiceManifest back = stored.read(version).orElseThrow();
        assertThat(version.labels()).containsEntry("owner", "team-castles");
        assertThat(back.spec(back.interfaces().get(0)).orElseThrow().title()).isEqualTo("Castles");
        assertThat(ManifestSummary.of(back, stored.resolver()).policies())
                .extracting(ManifestSummary.Policy::result)
                .containsExactly("passed");
        assertThat(cli.runOk("graph").out()).contains("\\- rules  [policy]");
    }

    @Test
    void theSameManifestSavedAnotherWayIsTheSameContentAndAnotherIsRefused() throws IOException {
        Path file = Path.of(folders.manifest("lending", "1.0.0", NEEDS_MEMBERS), "pacto.yaml");
        cli.runOk("publish --manifest", file.toString());
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(cli.runOk("publish --manifest", file.toString()).out()).contains("already published");
        assertThat(cli.run("publish --manifest", folders.manifest("lending", "1.0.0", ""))
                        .err())
                .contains("its manifest");
        assertThat(cli.run("publish --force --service lending --version 1.0.0").err())
                .contains("it has a manifest");
    }

    @Test
    void aManifestWithLintErrorsIsNotPublishedUnlessForcedAndThenMeetsNoRange() {
        String folder =
                folders.manifest("lending", "1.0.0", ManifestFolders.requires("oci://example.org/members", "newest"));
        CliProject.Run run = cli.run("publish --manifest", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("1 lint error", "pacto.yaml:4");
        assertThat(new VersionRepository(cli.store).services().all()).isEmpty();
        cli.runOk("publish --force --manifest", folder);
        folders.live("members", "3.1.0", "");
        assertThat(cli.canIDeploy("lending", "1.0.0")).isEqualTo("no out-of-range");
    }

    @Test
    void aVersionWithoutAManifestKeepsItsBytes() {
        cli.runOk("publish --force --service plain --version 1");
        JsonNode stored = cli.store
                .find(DocumentSelector.of("plain", DocumentKind.VERSIONS))
                .get(0)
                .value();
        assertThat(Json.compact(stored))
                .isEqualTo(
                        "{\"formatVersion\":1,\"service\":\"plain\",\"version\":\"1\",\"spec\":null,\"fixtures\":[],\"seal\":\""
                                + Sha256Digest.hex("[null,[]]", 16) + "\"}");
    }

    @ParameterizedTest
    @CsvSource({"--service other, manifest of \"lending\"", "--version 2.0.0, gives the version 1.0.0"})
    void flagsThatContradictTheManifestAreRefused(String flags, String message) {
        CliProject.Run run = cli.run("publish " + flags + " --manifest", folders.manifest("lending", "1.0.0", ""));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("pacto.yaml:2", message);
    }

    @Test
    void aRequiredDependencyMustBeLiveWithinItsRangeInEveryVersion() {
        folders.publish("lending", "1.0.0", NEEDS_MEMBERS);
        assertThat(cli.canIDeploy("lending", "1.0.0")).isEqualTo("unknown no-provider");
        folders.live("members", "3.0.0", "");
        assertThat(cli.canIDeploy("lending", "1.0.0")).isEqualTo("no out-of-range");
        folders.live("members", "3.2.0", "");
        assertThat(cli.canIDeploy("lending", "1.0.0")).isEqualTo("yes");
        cli.runOk("record-release --service members --version 3.0.0 --environment production");
        assertThat(cli.canIDeploy("lending", "1.0.0")).isEqualTo("no out-of-range");
    }

    @Test
    void aVersionOutsideALiveDependentsRangeIsRefusedUnlessTheyMoveTogether() {
        folders.live("members", "3.2.0", "");
        folders.live("lending", "1.0.0", NEEDS_MEMBERS);
        folders.publish("members", "3.3.0", "");
        folders.publish("members", "4.0.0", "");
        folders.publish("lending", "2.0.0", ManifestFolders.requires("oci://example.org/members-pacto:4.0.0", "^4"));
        assertThat(cli.canIDeploy("members", "3.3.0")).isEqualTo("yes");
        assertThat(cli.canIDeploy("members", "4.0.0")).isEqualTo("no out-of-range");
        assertThat(cli.canIDeploy("members", "4.0.0", "--service=lending", "--version=2.0.0"))
                .isEqualTo("yes");
    }

    @Test
    void aCommitHashIsJudgedByItsManifestAndWithoutOneIsUnknown() {
        folders.live("lending", "1.0.0", NEEDS_MEMBERS);
        cli.runOk("publish --version 9f2c1e7 --manifest", folders.manifest("members", "3.1.0", ""));
        cli.runOk("publish --force --service members --version 3");
        cli.runOk("publish --force --service members --version 3.5.0");
        assertThat(cli.canIDeploy("members", "9f2c1e7")).isEqualTo("yes");
        assertThat(cli.canIDeploy("members", "3.5.0")).isEqualTo("yes");
        assertThat(cli.canIDeploy("members", "3")).isEqualTo("unknown no-semver");
        cli.deploy("members", "3");
        assertThat(cli.canIDeploy("lending", "1.0.0")).isEqualTo("unknown no-semver");
    }

    @Test
    void anOptionalDependencyStopsNothingAndIsNoted() {
        folders.publish("lending", "1.0.0", NEEDS_MEMBERS.replace("true", "false"));
        assertThat(cli.canIDeploy("lending", "1.0.0")).isEqualTo("yes");
        folders.live("members", "2.0.0", "");
        assertThat(cli.runOk("can-i-deploy --service lending --version 1.0.0 --environment production")
                        .out())
                .contains("optional dependency members ^3.1");
    }

    @Test
    void aPathMeansTheServiceInThatFolderAndAnAbsentFolderItsName() {
        folders.manifest("members-dir", "3.1.0", "");
        assertThat(cli.runOk(
                                "publish --manifest",
                                folders.manifest("a", "1.0.0", ManifestFolders.requires("../members-dir", "^3")))
                        .out())
                .contains("It requires members ^3.");
        assertThat(cli.runOk(
                                "publish --manifest",
                                folders.manifest("b", "1.0.0", ManifestFolders.requires("file://../members", "^3")))
                        .err())
                .contains("taken to be \"members\"");
        assertThat(cli.canIDeploy("b", "1.0.0")).isEqualTo("unknown no-provider");
    }

    @Test
    void aDependencyThatIsBothDeclaredAndUsedIsOnePairWithOneReason() {
        cli.approved("tour", "shows", "/castles/1", "'name': 'A'");
        folders.publish("tour", "1.0.0", ManifestFolders.requires("oci://example.org/castles", "^2"));
        assertThat(cli.canIDeploy("tour", "1.0.0")).isEqualTo("unknown no-provider");
        cli.publishProvider("1.0.0");
        cli.deploy("castles", "1.0.0");
        JsonNode pairs = cli.run("can-i-deploy --json --service tour --version 1.0.0 --environment production")
                .json()
                .path("pairs");
        assertThat(pairs.findValuesAsText("verdict")).containsExactly("no");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{name: web, type: http, port: 80}] | yes                    | port-changed
            [{name: api, type: http, port: 81}] | unknown interface-gone | port-changed
            []                                  | unknown interface-gone | interface-removed
            """)
    void anInterfaceThatADependentMayUseStaysUnlessItsChangeIsAccepted(String interfaces, String verdict, String code) {
        folders.live("members", "3.2.0", "interfaces: [{name: api, type: http, port: 80}]\n");
        folders.publish("members", "3.3.0", interfaces.equals("[]") ? "" : "interfaces: " + interfaces);
        assertThat(cli.canIDeploy("members", "3.3.0")).isEqualTo("yes");
        folders.live("lending", "1.0.0", NEEDS_MEMBERS);
        assertThat(cli.canIDeploy("members", "3.3.0")).isEqualTo(verdict);
        String accepted = folders.write("accepted.yaml", "[{code: " + code + ", reason: agreed, expires: 2999-01-01}]");
        assertThat(cli.canIDeploy("members", "3.3.0", "--accepted=" + accepted)).isEqualTo("yes");
    }

    @Test
    void aBreakingManifestIsRefusedOnRequestAndAForgottenOneIsPointedOut() {
        folders.live("members", "3.2.0", "interfaces: [{name: api, type: http, port: 80}]\n");
        String folder = folders.manifest("members", "3.3.0", "interfaces: [{name: api, type: http, port: 81}]\n");
        assertThat(cli.run("publish --refuse-breaking --manifest", folder).err())
                .contains("was not published", "port-changed");
        assertThat(cli.runOk("publish --force --service members --version 3.4.0")
                        .err())
                .contains("members 3.2.0 has a manifest, and this version has none");
        assertThat(cli.runOk("can-i-deploy --service members --version 3.4.0 --environment production")
                        .out())
                .contains("Not checked: the dependencies and interfaces that members 3.2.0 declares");
    }

    @Test
    void anUndeploymentNamesThoseWhoStillNeedTheService() {
        folders.live("members", "3.2.0", "");
        folders.live("lending", "1.0.0", NEEDS_MEMBERS);
        assertThat(cli.runOk("record-undeployment --service members --environment production")
                        .err())
                .contains("lending 1.0.0 is live there, and relies on members");
    }

    @Test
    void anEditedRangeOrManifestIsFound() throws IOException {
        folders.publish("lending", "1.0.0", NEEDS_MEMBERS);
        PublishedVersion version = new VersionRepository(cli.store).get("lending", "1.0.0");
        for (Map.Entry<Path, String> file : cli.files().entrySet()) {
            Files.writeString(file.getKey(), file.getValue().replace("^3.1", "*"));
        }
        assertThat(cli.run("can-i-deploy --service lending --version 1.0.0 --environment production")
                        .err())
                .contains("not as it was published");
        assertThatThrownBy(() -> new StoredManifestReader(cli.store).read(version))
                .hasMessageContaining("not as it was published");
    }
}
