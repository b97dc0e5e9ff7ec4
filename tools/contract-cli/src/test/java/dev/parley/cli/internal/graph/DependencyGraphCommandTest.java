package dev.parley.cli.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependencyGraphCommandTest {
    @TempDir
    Path root;

    private ManifestFolders folders;
    private CliProject cli;

    @BeforeEach
    void open() {
        folders = new ManifestFolders(root);
        cli = folders.cli();
    }

    @Test
    void fixturesAloneMakeAGraphWithNothingToComplainOf() {
        assertThat(cli.runOk("graph").out()).contains("has no fixture");
        cli.approved("tour", "shows", "/castles/1", "");
        cli.runTest("tour", "castles", "lists", "/castles/2", "");
        cli.runOk("fixtures reject --reason no " + cli.runTest("spy", "castles", "peeks", "/castles/3", ""));
        assertThat(cli.runOk("graph").out().lines())
                .containsExactly("tour", "\\- castles  [2 fixtures]", "", "2 services, 1 edge, 0 errors, 0 warnings.");
    }

    @Test
    void whatIsUsedIsHeldAgainstWhatIsDeclared() {
        cli.approved("tour", "shows", "/castles/1", "");
        folders.manifest("maps", "1.0.0", "");
        String tour = folders.manifest("tour", "1.0.0", ManifestFolders.requires("../maps", "^1"));
        assertThat(codes(cli.runOk("graph --json", tour))).containsExactly("undeclared", "unused");
        assertThat(cli.run("graph --strict", tour).status()).isEqualTo(1);
        assertThat(cli.runOk("graph --only references", tour).out()).contains("1 service, 0 edges");
    }

    @Test
    void referencesLeadThroughFoldersAndOnThroughTheStore() {
        folders.publish("db", "1.0.0", "");
        folders.publish("members", "3.1.0", ManifestFolders.requires("oci://example.org/db", "^1"));
        folders.publish("members", "4.0.0", "");
        folders.manifest("lending", "1.0.0", ManifestFolders.requires("oci://example.org:5000/members", "^3"));
        String desk = folders.manifest("desk", "1.0.0", ManifestFolders.requires("file://../lending", "1.x"));
        assertThat(cli.runOk("graph", desk).out().lines())
                .startsWith(
                        "desk 1.0.0",
                        "\\- lending 1.0.0  [required 1.x]",
                        "   \\- members 3.1.0  [required ^3]",
                        "      \\- db 1.0.0  [required ^1]");

        cli.deploy("members", "4.0.0");
        CliProject.Run live = cli.run("graph --json --environment production", desk);
        assertThat(live.status()).isEqualTo(1);
        assertThat(codes(live)).startsWith("conflict");
    }

    @ParameterizedTest
    @CsvSource({
        "../nowhere, There is no manifest",
        "oci://example.org/nowhere, no published version",
        "../broken, pacto.yaml"
    })
    void aReferenceThatLeadsNowhereIsAnEdgeWithItsCause(String ref, String cause) {
        folders.write("broken/pacto.yaml", "service: [");
        CliProject.Run run =
                cli.run("graph --json", folders.manifest("a", "1.0.0", ManifestFolders.requires(ref, "^1")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().at("/edges/0/unresolved").asText()).contains(cause);
        assertThat(run.json().at("/nodes/1/source").asText()).isEqualTo("missing");
    }

    @Test
    void aRingOfAThousandFoldersEndsWithOneMessage() {
        for (int n = 0; n < 1_000; n++) {
            folders.manifest("s" + n, "1.0.0", ManifestFolders.requires("../s" + (n + 1) % 1_000, "^1"));
        }
        CliProject.Run run = cli.run("graph", root.resolve("s0").toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsOnlyOnce("form a cycle").contains("1000 services, 1000 edges, 1 error");
    }

    @Test
    void aFolderOfServicesShowsWhomOneOfThemAffects() {
        folders.manifest("db", "1.0.0", "");
        folders.manifest("members", "1.0.0", ManifestFolders.requires("../db", "^1"));
        folders.manifest("lending", "1.0.0", ManifestFolders.requires("oci://example.org/members", "^1"));
        assertThat(cli.runOk("graph --blast-radius db", root.toString()).out().lines())
                .containsExactly(
                        "db 1.0.0",
                        "\\- members 1.0.0  owner: team-members",
                        "   \\- lending 1.0.0  owner: team-lending",
                        "",
                        "db affects 2 services, 1 directly.");
        assertThat(cli.runOk("graph --format dot --service members", root.toString())
                        .out())
                .contains("n1 -> n0")
                .doesNotContain("lending");
    }

    @Test
    void aDifferenceDoesNotHideWhatIsWrongWithTheNewGraph() {
        folders.publish("desk", "1.0.0", "");
        folders.manifest("lending", "1.0.0", ManifestFolders.requires("../desk", "^1"));
        String desk = folders.manifest("desk", "1.1.0", ManifestFolders.requires("../lending", "^1"));
        CliProject.Run run = cli.run("graph --diff desk@1.0.0", desk);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("form a cycle");
        assertThat(cli.run("diff desk@1.0.0", desk).out()).contains("form a cycle", "[graph-unmet]");
    }

    @Test
    void anEnvironmentShowsWhatIsLiveAndTheStoreWhatIsNewest() {
        folders.publish("members", "3.1.0", "");
        folders.live("lending", "1.0.0", ManifestFolders.requires("oci://example.org/members", "^3"));
        folders.publish("lending", "2.0.0", "");
        assertThat(cli.runOk("graph --json").json().path("edges")).isEmpty();
        assertThat(cli.run("graph --environment production").out()).contains("It is not live in production.");
        assertThat(cli.runOk("graph --diff-environment production").out())
                .contains("removed: members [required ^3, unresolved]");
        assertThat(cli.runOk("graph lending@1.0.0 --diff lending@2.0.0").out())
                .contains("added: members 3.1.0 [required ^3]");
    }

    @ParameterizedTest
    @CsvSource({
        "graph --environment prod, no environment",
        "graph nothing, no file or folder",
        "graph a@1, no published version",
        "graph --service x, no service",
        "graph --json --format dot, not both"
    })
    void whatWasNeverHeardOfIsAnError(String line, String message) {
        CliProject.Run run = cli.run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    private static List<String> codes(CliProject.Run run) {
        return run.json().path("problems").findValuesAsText("code");
    }
}
