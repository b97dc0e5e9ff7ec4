package dev.parley.cli.internal.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.graph.Yard;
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
        Yard yard = new Yard(folder);
        yard.town()
                .must(
                        "publish --force --manifest",
                        yard.manifest("castles", "1.0.0", "interfaces: [{name: rpc, type: http, port: 80}]"));
        yard.town().deploy("castles", "1.0.0");
        yard.live("web", "1.0.0", Yard.requires("oci://example.org/castles", "^1.0.0"));
        yard.publish("castles", "1.1.0", "");
        String accepted =
                "[{\"code\": \"interface-removed\", \"reason\": \"Agreed.\", \"expires\": \"" + expires + "\"}]";
        ObjectNode arguments = Json.object()
                .put("service", "castles")
                .put("version", "1.1.0")
                .put("environment", "production")
                .set("accepted", Json.parse(accepted));
        ProjectContext project = ProjectContext.of(
                folder, Map.of(Setting.STORE.key(), yard.town().folder.toString()), warning -> {});

        JsonNode result = new McpToolCatalog(new McpWorkspace(folder, project)).call("can_i_deploy", arguments);

        assertThat(result.at("/structuredContent/verdict").asText())
                .as("%s", result)
                .isEqualTo(verdict);
        assertThat(yard.town().ask("castles", "1.1.0", "--accepted", yard.write("accepted.json", accepted)))
                .startsWith(verdict);
    }
}
