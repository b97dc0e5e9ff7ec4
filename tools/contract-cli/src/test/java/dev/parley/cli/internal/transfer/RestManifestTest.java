package dev.parley.cli.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.graph.ManifestFolders;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.TextFiles;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A manifest means the same whether it is published over REST or from the command line. */
class RestManifestTest extends OnRelayedRegistry {
    private static final String INTERFACE =
            "interfaces: [{name: api, type: http, port: 80, contract: spec/api.yaml}]\n";

    @ParameterizedTest
    @CsvSource({"^1.0.0, yes", "^2.0.0, no"})
    void itGivesTheSameContentAndVerdict(String range, String verdict) throws Exception {
        ManifestFolders folders = new ManifestFolders(folder.resolve("project"), cli);
        folders.write("castles/spec/api.yaml", CliProject.SPEC);
        publishBothWays("castles", folders.manifest("castles", "1.2.0", INTERFACE), "spec/api.yaml");
        publishBothWays(
                "web", folders.manifest("web", "1.2.0", ManifestFolders.requires("oci://example.org/castles", range)));
        String deploy = "record-deployment --service castles --version 1.2.0 --environment production";
        cli.runOk(deploy);
        relay.runOk(deploy);

        String ask = "can-i-deploy --service web --version 1.2.0 --environment production --json";
        JsonNode decision = relay.run(ask).json();

        assertThat(decision).isEqualTo(cli.run(ask).json());
        assertThat(decision.path("verdict").asText()).isEqualTo(verdict);
    }

    private void publishBothWays(String service, String manifest, String... otherFiles) throws Exception {
        ObjectNode body = Json.object();
        ObjectNode files = body.putObject("manifest");
        Stream.concat(Stream.of("pacto.yaml"), Stream.of(otherFiles))
                .forEach(file -> files.put(file, TextFiles.read(Path.of(manifest, file))));
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(relay.elsewhere().location() + "/api/services/" + service + "/versions/1.2.0"))
                .header("Authorization", "Bearer " + relay.admin)
                .header("Content-Type", "application/json")
                .PUT(HttpRequest.BodyPublishers.ofString(Json.compact(body)))
                .build();

        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        ObjectNode expected =
                (ObjectNode) cli.runOk("publish --json --manifest", manifest).json();

        assertThat(response.statusCode()).as(response.body()).isEqualTo(201);
        assertThat(((ObjectNode) Json.parse(response.body())).remove(List.of("publishedAt", "warnings")))
                .isEqualTo(expected.remove(List.of("publishedAt")));
    }
}
