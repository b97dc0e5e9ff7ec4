package dev.parley.cli.internal.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.graph.ManifestFolders;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The diff tool has the options of {@code parley diff}. */
class McpDiffToolTest {
    private static final String VERSIONS = "'old': 'castles@1.0.0', 'new': 'castles@2.0.0'";

    private ManifestFolders folders;

    /** The second version has another port, and a spec that breaks the first. */
    @BeforeEach
    void publishTwoVersions(@TempDir Path folder) {
        folders = new ManifestFolders(folder);
        publish("1.0.0", 80, folders.cli().spec());
        publish("2.0.0", 81, folders.cli().spec("year: {type: integer}", "year: {type: string}"));
    }

    @ParameterizedTest
    @CsvSource({"specs,true,false", "manifests,false,true", "both,true,true"})
    void comparesWhatTheScopeNamesAsTheCommandDoes(String scope, boolean hasSpec, boolean hasManifest) {
        JsonNode diff = diff(VERSIONS + ", 'scope': '" + scope + "'");

        assertThat(diff.findValuesAsText("operation").contains("getCastle")).isEqualTo(hasSpec);
        assertThat(diff.findValuesAsText("code").contains("port-changed")).isEqualTo(hasManifest);
        assertThat(diff)
                .isEqualTo(folders.cli()
                        .run("diff castles@1.0.0 castles@2.0.0 --json --scope " + scope)
                        .json());
    }

    @Test
    void tellsWhetherTheChangesPass() {
        String manifests = VERSIONS + ", 'scope': 'manifests', ";
        String accepted = "'accepted': [{'code': 'port-changed', 'reason': 'Moved.', 'expires': '%s'}]";

        assertThat(diff(manifests + accepted.formatted("2999-01-01")).path("passed"))
                .hasToString("true");
        assertThat(diff(manifests + "'failOn': 'never'").path("passed")).hasToString("true");
        JsonNode expired = diff(manifests + accepted.formatted("2001-01-01"));
        assertThat(expired.path("passed")).hasToString("false");
        assertThat(expired.at("/warnings/0").asText()).contains("expired");
    }

    @Test
    void anEnvironmentNamesTheVersionThatIsLiveThere() {
        folders.cli().deploy("castles", "1.0.0");

        assertThat(diff("'old': 'castles@production', 'new': 'castles@2.0.0'")).isEqualTo(diff(VERSIONS));
    }

    @Test
    void aStoreOutsideTheProjectStopsOnlyTheDiffsThatNeedIt() {
        Path project =
                Path.of(folders.write("project/spec.yaml", CliProject.SPEC)).getParent();
        String files = "'old': 'spec.yaml', 'new': 'spec.yaml'";

        assertThat(call(project, files).at("/structuredContent/bump").asText()).isEqualTo("none");
        assertThat(call(project, files + ", 'provider': 'castles'").toString()).contains("lies outside");
        assertThat(call(project, VERSIONS).toString()).contains("lies outside");
    }

    private void publish(String version, int port, String spec) {
        String manifest =
                folders.manifest("castles", version, "interfaces: [{name: rpc, type: http, port: " + port + "}]\n");
        folders.cli().runOk("publish --force --manifest", manifest, "--spec", spec);
    }

    private JsonNode diff(String arguments) {
        JsonNode result = call(folders.root(), arguments);
        assertThat(result.path("isError").asBoolean()).as("%s", result).isFalse();
        return result.path("structuredContent");
    }

    private JsonNode call(Path root, String arguments) {
        ProjectContext project = ProjectContext.of(
                root, Map.of(Setting.STORE.key(), folders.cli().folder.toString()), warning -> {});
        return new McpToolCatalog(new McpWorkspace(root, project))
                .call("diff", (ObjectNode) Json.parse("{" + arguments.replace('\'', '"') + "}"));
    }
}
