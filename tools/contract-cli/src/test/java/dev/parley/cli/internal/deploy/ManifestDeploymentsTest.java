package dev.parley.cli.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.Town;
import dev.parley.cli.internal.graph.Yard;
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
    private static final String NEEDS_MEMBERS = Yard.requires("oci://example.org/members", "^3.1");

    @TempDir
    Path root;

    private Yard yard;
    private Town town;

    @BeforeEach
    void open() {
        yard = new Yard(root);
        town = yard.town();
        town.must("environments add production");
    }

    @Test
    void aManifestGivesTheDefaultsAndComesBackWithItsFilesAndItsNeighboursPolicy() {
        yard.manifest("rules", "1.0.0", "");
        yard.write("rules/policy/schema.json", "{\"required\": [\"interfaces\"]}");
        yard.write("castles/api.yaml", Town.SPEC);
        String folder = yard.manifest(
                "castles",
                "1.2.0",
                "interfaces: [{name: api, type: http, port: 80, contract: api.yaml}]\npolicies: [{name: house, ref: ../rules}]\n");
        assertThat(town.must("publish --manifest", folder).out())
                .contains("Published castles 1.2.0, with its spec and manifest.");

        PublishedVersion version = new VersionRepository(town.store).get("castles", "1.2.0");
        StoredManifestReader stored = new StoredManifestReader(town.store);
        ServiceManifest back = stored.read(version).orElseThrow();
        assertThat(version.labels()).containsEntry("owner", "team-castles");
        assertThat(back.spec(back.interfaces().get(0)).orElseThrow().title()).isEqualTo("Castles");
        assertThat(ManifestSummary.of(back, stored.resolver()).policies())
                .extracting(ManifestSummary.Policy::result)
                .containsExactly("passed");
        assertThat(town.must("graph").out()).contains("\\- rules  [policy]");
    }

    @Test
    void theSameManifestSavedAnotherWayIsTheSameContentAndAnotherIsRefused() throws IOException {
        Path file = Path.of(yard.manifest("lending", "1.0.0", NEEDS_MEMBERS), "pacto.yaml");
        town.must("publish --manifest", file.toString());
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(town.must("publish --manifest", file.toString()).out()).contains("already published");
        assertThat(town.run("publish --manifest", yard.manifest("lending", "1.0.0", ""))
                        .err())
                .contains("its manifest");
        assertThat(town.run("publish --force --service lending --version 1.0.0").err())
                .contains("it has a manifest");
    }

    @Test
    void aManifestWithLintErrorsIsNotPublishedUnlessForcedAndThenMeetsNoRange() {
        String folder = yard.manifest("lending", "1.0.0", Yard.requires("oci://example.org/members", "newest"));
        Town.Run run = town.run("publish --manifest", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("1 lint error", "pacto.yaml:4");
        assertThat(new VersionRepository(town.store).services().all()).isEmpty();
        town.must("publish --force --manifest", folder);
        yard.live("members", "3.1.0", "");
        assertThat(town.ask("lending", "1.0.0")).isEqualTo("no out-of-range");
    }

    @Test
    void aVersionWithoutAManifestKeepsItsBytes() {
        town.must("publish --force --service plain --version 1");
        JsonNode stored = town.store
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
        Town.Run run = town.run("publish " + flags + " --manifest", yard.manifest("lending", "1.0.0", ""));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("pacto.yaml:2", message);
    }

    @Test
    void aRequiredDependencyMustBeLiveWithinItsRangeInEveryVersion() {
        yard.publish("lending", "1.0.0", NEEDS_MEMBERS);
        assertThat(town.ask("lending", "1.0.0")).isEqualTo("unknown no-provider");
        yard.live("members", "3.0.0", "");
        assertThat(town.ask("lending", "1.0.0")).isEqualTo("no out-of-range");
        yard.live("members", "3.2.0", "");
        assertThat(town.ask("lending", "1.0.0")).isEqualTo("yes");
        town.must("record-release --service members --version 3.0.0 --environment production");
        assertThat(town.ask("lending", "1.0.0")).isEqualTo("no out-of-range");
    }

    @Test
    void aVersionOutsideALiveDependentsRangeIsRefusedUnlessTheyMoveTogether() {
        yard.live("members", "3.2.0", "");
        yard.live("lending", "1.0.0", NEEDS_MEMBERS);
        yard.publish("members", "3.3.0", "");
        yard.publish("members", "4.0.0", "");
        yard.publish("lending", "2.0.0", Yard.requires("oci://example.org/members-pacto:4.0.0", "^4"));
        assertThat(town.ask("members", "3.3.0")).isEqualTo("yes");
        assertThat(town.ask("members", "4.0.0")).isEqualTo("no out-of-range");
        assertThat(town.ask("members", "4.0.0", "--service=lending", "--version=2.0.0"))
                .isEqualTo("yes");
    }

    @Test
    void aCommitHashIsJudgedByItsManifestAndWithoutOneIsUnknown() {
        yard.live("lending", "1.0.0", NEEDS_MEMBERS);
        town.must("publish --version 9f2c1e7 --manifest", yard.manifest("members", "3.1.0", ""));
        town.must("publish --force --service members --version 3");
        town.must("publish --force --service members --version 3.5.0");
        assertThat(town.ask("members", "9f2c1e7")).isEqualTo("yes");
        assertThat(town.ask("members", "3.5.0")).isEqualTo("yes");
        assertThat(town.ask("members", "3")).isEqualTo("unknown no-semver");
        town.deploy("members", "3");
        assertThat(town.ask("lending", "1.0.0")).isEqualTo("unknown no-semver");
    }

    @Test
    void anOptionalDependencyStopsNothingAndIsNoted() {
        yard.publish("lending", "1.0.0", NEEDS_MEMBERS.replace("true", "false"));
        assertThat(town.ask("lending", "1.0.0")).isEqualTo("yes");
        yard.live("members", "2.0.0", "");
        assertThat(town.must("can-i-deploy --service lending --version 1.0.0 --environment production")
                        .out())
                .contains("optional dependency members ^3.1");
    }

    @Test
    void aPathMeansTheServiceInThatFolderAndAnAbsentFolderItsName() {
        yard.manifest("members-dir", "3.1.0", "");
        assertThat(town.must("publish --manifest", yard.manifest("a", "1.0.0", Yard.requires("../members-dir", "^3")))
                        .out())
                .contains("It requires members ^3.");
        assertThat(town.must(
                                "publish --manifest",
                                yard.manifest("b", "1.0.0", Yard.requires("file://../members", "^3")))
                        .err())
                .contains("taken to be \"members\"");
        assertThat(town.ask("b", "1.0.0")).isEqualTo("unknown no-provider");
    }

    @Test
    void aDependencyThatIsBothDeclaredAndUsedIsOnePairWithOneReason() {
        town.approved("tour", "shows", "/castles/1", "'name': 'A'");
        yard.publish("tour", "1.0.0", Yard.requires("oci://example.org/castles", "^2"));
        assertThat(town.ask("tour", "1.0.0")).isEqualTo("unknown no-provider");
        town.provide("1.0.0");
        town.deploy("castles", "1.0.0");
        JsonNode pairs = town.run("can-i-deploy --json --service tour --version 1.0.0 --environment production")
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
        yard.live("members", "3.2.0", "interfaces: [{name: api, type: http, port: 80}]\n");
        yard.publish("members", "3.3.0", interfaces.equals("[]") ? "" : "interfaces: " + interfaces);
        assertThat(town.ask("members", "3.3.0")).isEqualTo("yes");
        yard.live("lending", "1.0.0", NEEDS_MEMBERS);
        assertThat(town.ask("members", "3.3.0")).isEqualTo(verdict);
        String accepted = yard.write("accepted.yaml", "[{code: " + code + ", reason: agreed, expires: 2999-01-01}]");
        assertThat(town.ask("members", "3.3.0", "--accepted=" + accepted)).isEqualTo("yes");
    }

    @Test
    void aBreakingManifestIsRefusedOnRequestAndAForgottenOneIsPointedOut() {
        yard.live("members", "3.2.0", "interfaces: [{name: api, type: http, port: 80}]\n");
        String folder = yard.manifest("members", "3.3.0", "interfaces: [{name: api, type: http, port: 81}]\n");
        assertThat(town.run("publish --refuse-breaking --manifest", folder).err())
                .contains("was not published", "port-changed");
        assertThat(town.must("publish --force --service members --version 3.4.0")
                        .err())
                .contains("members 3.2.0 has a manifest, and this version has none");
        assertThat(town.must("can-i-deploy --service members --version 3.4.0 --environment production")
                        .out())
                .contains("Not checked: the dependencies and interfaces that members 3.2.0 declares");
    }

    @Test
    void anUndeploymentNamesThoseWhoStillNeedTheService() {
        yard.live("members", "3.2.0", "");
        yard.live("lending", "1.0.0", NEEDS_MEMBERS);
        assertThat(town.must("record-undeployment --service members --environment production")
                        .err())
                .contains("lending 1.0.0 is live there, and relies on members");
    }

    @Test
    void anEditedRangeOrManifestIsFound() throws IOException {
        yard.publish("lending", "1.0.0", NEEDS_MEMBERS);
        PublishedVersion version = new VersionRepository(town.store).get("lending", "1.0.0");
        for (Map.Entry<Path, String> file : town.files().entrySet()) {
            Files.writeString(file.getKey(), file.getValue().replace("^3.1", "*"));
        }
        assertThat(town.run("can-i-deploy --service lending --version 1.0.0 --environment production")
                        .err())
                .contains("not as it was published");
        assertThatThrownBy(() -> new StoredManifestReader(town.store).read(version))
                .hasMessageContaining("not as it was published");
    }
}
