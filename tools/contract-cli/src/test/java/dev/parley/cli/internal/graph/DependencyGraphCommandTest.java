package dev.parley.cli.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Town;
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

    private Yard yard;
    private Town town;

    @BeforeEach
    void open() {
        yard = new Yard(root);
        town = yard.town();
    }

    @Test
    void fixturesAloneMakeAGraphWithNothingToComplainOf() {
        assertThat(town.must("graph").out()).contains("has no fixture");
        town.approved("tour", "shows", "/castles/1", "");
        town.pass("tour", "castles", "lists", "/castles/2", "");
        town.must("fixtures reject --reason no " + town.pass("spy", "castles", "peeks", "/castles/3", ""));
        assertThat(town.must("graph").out().lines())
                .containsExactly("tour", "\\- castles  [2 fixtures]", "", "2 services, 1 edge, 0 errors, 0 warnings.");
    }

    @Test
    void whatIsUsedIsHeldAgainstWhatIsDeclared() {
        town.approved("tour", "shows", "/castles/1", "");
        yard.manifest("maps", "1.0.0", "");
        String tour = yard.manifest("tour", "1.0.0", Yard.requires("../maps", "^1"));
        assertThat(codes(town.must("graph --json", tour))).containsExactly("undeclared", "unused");
        assertThat(town.run("graph --strict", tour).status()).isEqualTo(1);
        assertThat(town.must("graph --only references", tour).out()).contains("1 service, 0 edges");
    }

    @Test
    void referencesLeadThroughFoldersAndOnThroughTheStore() {
        yard.publish("db", "1.0.0", "");
        yard.publish("members", "3.1.0", Yard.requires("oci://example.org/db", "^1"));
        yard.publish("members", "4.0.0", "");
        yard.manifest("lending", "1.0.0", Yard.requires("oci://example.org:5000/members", "^3"));
        String desk = yard.manifest("desk", "1.0.0", Yard.requires("file://../lending", "1.x"));
        assertThat(town.must("graph", desk).out().lines())
                .startsWith(
                        "desk 1.0.0",
                        "\\- lending 1.0.0  [required 1.x]",
                        "   \\- members 3.1.0  [required ^3]",
                        "      \\- db 1.0.0  [required ^1]");

        town.deploy("members", "4.0.0");
        Town.Run live = town.run("graph --json --environment production", desk);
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
        yard.write("broken/pacto.yaml", "service: [");
        Town.Run run = town.run("graph --json", yard.manifest("a", "1.0.0", Yard.requires(ref, "^1")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().at("/edges/0/unresolved").asText()).contains(cause);
        assertThat(run.json().at("/nodes/1/source").asText()).isEqualTo("missing");
    }

    @Test
    void aRingOfAThousandFoldersEndsWithOneMessage() {
        for (int n = 0; n < 1_000; n++) {
            yard.manifest("s" + n, "1.0.0", Yard.requires("../s" + (n + 1) % 1_000, "^1"));
        }
        Town.Run run = town.run("graph", root.resolve("s0").toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsOnlyOnce("form a cycle").contains("1000 services, 1000 edges, 1 error");
    }

    @Test
    void aFolderOfServicesShowsWhomOneOfThemAffects() {
        yard.manifest("db", "1.0.0", "");
        yard.manifest("members", "1.0.0", Yard.requires("../db", "^1"));
        yard.manifest("lending", "1.0.0", Yard.requires("oci://example.org/members", "^1"));
        assertThat(town.must("graph --blast-radius db", root.toString()).out().lines())
                .containsExactly(
                        "db 1.0.0",
                        "\\- members 1.0.0  owner: team-members",
                        "   \\- lending 1.0.0  owner: team-lending",
                        "",
                        "db affects 2 services, 1 directly.");
        assertThat(town.must("graph --format dot --service members", root.toString())
                        .out())
                .contains("n1 -> n0")
                .doesNotContain("lending");
    }

    @Test
    void aDifferenceDoesNotHideWhatIsWrongWithTheNewGraph() {
        yard.publish("desk", "1.0.0", "");
        yard.manifest("lending", "1.0.0", Yard.requires("../desk", "^1"));
        String desk = yard.manifest("desk", "1.1.0", Yard.requires("../lending", "^1"));
        Town.Run run = town.run("graph --diff desk@1.0.0", desk);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("form a cycle");
        assertThat(town.run("diff desk@1.0.0", desk).out()).contains("form a cycle", "[graph-unmet]");
    }

    @Test
    void anEnvironmentShowsWhatIsLiveAndTheStoreWhatIsNewest() {
        yard.publish("members", "3.1.0", "");
        yard.live("lending", "1.0.0", Yard.requires("oci://example.org/members", "^3"));
        yard.publish("lending", "2.0.0", "");
        assertThat(town.must("graph --json").json().path("edges")).isEmpty();
        assertThat(town.run("graph --environment production").out()).contains("It is not live in production.");
        assertThat(town.must("graph --diff-environment production").out())
                .contains("removed: members [required ^3, unresolved]");
        assertThat(town.must("graph lending@1.0.0 --diff lending@2.0.0").out())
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
        Town.Run run = town.run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    private static List<String> codes(Town.Run run) {
        return run.json().path("problems").findValuesAsText("code");
    }
}
