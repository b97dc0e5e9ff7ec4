package dev.parley.cli.internal.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.graph.ManifestFolders;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McpCanIDeployToolTest {
    @ParameterizedTest
    @CsvSource({"2999-01-01, yes", "2001-01-01, unknown"})
    void anAcceptedChangeCountsUntilItExpiresAsInTheCommand(String expires, String verdict, @TempDir Path folder) {
        ManifestFolders folders = new ManifestFolders(folder);
        folders.cli()
                .runOk(
                        "publish --force --manifest",
                        folders.manifest("castles", "1.0.0", "interfaces: [{name: rpc, type: http, port: 80}]"));
        folders.cli().deploy("castles", "1.0.0");
        folders.live("web", "1.0.0", ManifestFolders.requires("oci://example.org/castles", "^1.0.0"));
        folders.publish("castles", "1.1.0", "");
        String accepted =
                "[{\"code\": \"interface-removed\", \"reason\": \"Agreed.\", \"expires\": \"" + expires + "\"}]";
        ObjectNode arguments = Json.object()
                .put("service", "castles")
                .put("version", "1.1.0")
                .put("environment", "production")
                .set("accepted", Json.parse(accepted));
        ProjectContext project = ProjectContext.of(
                folder, Map.of(Setting.STORE.key(), folders.cli().folder.toString()), warning -> {});

        JsonNode result = new McpToolCatalog(new McpWorkspace(folder, project)).call("can_i_deploy", arguments);

        assertThat(result.at("/structuredContent/verdict").asText())
                .as("%s", result)
                .isEqualTo(verdict);
        assertThat(folders.cli().canIDeploy("castles", "1.1.0", "--accepted", folders.write("accepted.json", accepted)))
                .startsWith(verdict);
    }
}
