package dev.parley.cli.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.CliProject;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real server, in its own JVM. */
class McpCommandTest {
    @TempDir
    Path folder;

    private final Set<String> called = new HashSet<>();
    private CliProject cli;
    private String fixture;
    private Process server;

    @BeforeEach
    void fillTheProject() {
        cli = new CliProject(folder);
        cli.write("old.yaml", CliProject.SPEC);
        cli.write("new.yaml", CliProject.SPEC.replace("year: {type: integer}", "year: {type: string}"));
        fixture = cli.approved("kiosk", "KioskTest.showsTheYear", "/castles/42", "'year': 1519");
        cli.publishProvider("1");
        cli.deploy("castles", "1");
        cli.runOk("publish --service kiosk --version 7");
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.destroyForcibly();
        }
    }

    @ParameterizedTest
    @CsvSource({"streams, handshake", "http, handshake", "streams, 2026-07-28", "http, 2026-07-28"})
    void theSdksClientCallsEveryTool(String transport, String revision) throws IOException {
        Map<Path, String> stored = cli.files();
        try (McpTestClient client = connect(transport.equals("http"), revision.equals("handshake"))) {
            useSpecs(client);
            useTheStore(client);
            useManifests(client);
            assertThat(client.tools().findValuesAsText("name")).containsAll(called);
            assertThat(client.tools()).hasSameSizeAs(called).allMatch(tool -> tool.has("outputSchema"));
            assertThat(client.call("lint_spec", Map.of("spec", "../old.yaml")).toString())
                    .contains("\"isError\":true", "lies outside");
            assertThat(client.call("lint_spec", Map.of("spec", 1))
                            .path("isError")
                            .asBoolean())
                    .isTrue();
            assertThat(client.call("lint_spec", Map.of("path", "old.yaml")).toString())
                    .contains("\"isError\":true", "spec is missing. Add it.", "path is not a known field");
            assertThat(client.prompt("write_spec", Map.of("spec", "api/$1.yaml"))
                            .at("/messages/0/content/text")
                            .asText())
                    .contains("`api/$1.yaml`", "in this project.");
        }
        assertThat(cli.files()).isEqualTo(stored);
    }

    @Test
    void pipedInputIsAnsweredWholeAndABadLineDoesNotEndIt() throws Exception {
        server = new ProcessBuilder(McpTestClient.command())
                .directory(folder.toFile())
                .start();
        try (OutputStream in = server.getOutputStream()) {
            in.write("""
                    {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"sh","version":"1"}}}\r
                    {"jsonrpc":"2.0","method":"notifications/initialized"}
                    not json

                    {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"approve_fixture","arguments":{}}}
                    {"jsonrpc":"2.0","id":3,"method":"tools/call","params":{"name":"list_fixtures"}}
                    """.getBytes(UTF_8));
        }
        Map<String, JsonNode> answers = new String(server.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .map(Json::parse)
                .collect(Collectors.toMap(answer -> answer.path("id").asText(), answer -> answer));
        assertThat(answers).containsOnlyKeys("1", "null", "2", "3");
        assertThat(answers.get("2").has("error")).isTrue();
        assertThat(answers.get("3")
                        .at("/result/structuredContent/fixtures/0/id")
                        .asText())
                .isEqualTo(fixture);
        assertThat(server.waitFor()).isZero();
    }

    @Test
    void aWebPageCannotUseTheHttpServer() throws IOException {
        URI url = URI.create(startOverHttp());
        String own = "Host: " + url.getAuthority();
        for (String revision : List.of("2025-06-18", "2026-07-28")) {
            assertThat(status(url, revision, own)).isIn(200, 400);
            assertThat(status(url, revision, own + "\r\nOrigin: https://site.example"))
                    .isEqualTo(403);
            assertThat(status(url, revision, "Host: rebound.example:" + url.getPort()))
                    .isEqualTo(421);
        }
    }

    private void useSpecs(McpTestClient client) {
        assertThat(use(client, "list_operations", "{'spec': 'old.yaml', 'search': 'CASTLES'}")
                        .at("/operations/0/id")
                        .asText())
                .isEqualTo("getCastle");
        assertThat(use(client, "lint_spec", "{'spec': 'old.yaml'}")
                        .at("/findings/0/file")
                        .asText())
                .isEqualTo("old.yaml");
        assertThat(use(client, "diff", "{'old': 'castles@1', 'new': 'new.yaml', 'provider': 'castles'}")
                        .at("/changes/0/consumers/0")
                        .asText())
                .isEqualTo("kiosk");
        JsonNode made = use(client, "generate_exchange", "{'spec': 'old.yaml', 'operation': 'getCastle'}");
        String exchange = "'request': " + made.path("request") + ", 'response': " + made.path("response");
        assertThat(use(client, "validate_exchange", "{'spec': 'old.yaml', " + exchange + "}")
                        .path("valid")
                        .asBoolean())
                .isTrue();
        assertThat(use(client, "validate_exchange", "{'spec': 'new.yaml', " + exchange + "}")
                        .at("/response/0/place")
                        .asText())
                .isEqualTo("$.year");
    }

    private void useTheStore(McpTestClient client) {
        assertThat(use(client, "list_fixtures", "{'status': 'approved'}")
                        .at("/fixtures/0/call")
                        .asText())
                .isEqualTo("GET /castles/42 -> 200");
        assertThat(use(client, "show_fixture", "{'id': '" + fixture + "'}")
                        .at("/response/body/year")
                        .asInt())
                .isEqualTo(1519);
        assertThat(use(client, "can_i_deploy", "{'service': 'kiosk', 'version': '7', 'environment': 'production'}")
                        .path("verdict")
                        .asText())
                .isEqualTo("yes");
        assertThat(use(client, "graph", "{'blastRadius': 'castles'}")
                        .at("/affected/0/service")
                        .asText())
                .isEqualTo("kiosk");
    }

    private void useManifests(McpTestClient client) throws IOException {
        Path file = folder.resolve("pacto.yaml");
        assertThat(use(client, "manifest_schema", "{}").at("/schema/properties").has("pactoVersion"))
                .isTrue();
        assertThat(use(client, "create_manifest", "{'name': 'ledger', 'survivesRestart': true, 'dryRun': true}")
                        .path("text")
                        .asText())
                .contains("persistent");
        assertThat(file).doesNotExist();
        assertThat(use(client, "create_manifest", "{'name': 'ledger', 'survivesRestart': true}")
                        .path("written")
                        .asBoolean())
                .isTrue();
        String before = Files.readString(file) + "# Ours.\n";
        Files.writeString(file, before);
        Files.writeString(folder.resolve("before.yaml"), before);
        assertThat(client.call("edit_manifest", Map.of("version", "one"))
                        .path("isError")
                        .asBoolean())
                .isTrue();
        assertThat(file).hasContent(before);
        use(client, "edit_manifest", "{'sharedBetweenInstances': true}");
        assertThat(file).content().contains("# Ours.", "shared");
        assertThat(use(client, "check_manifest", "{}").path("valid").asBoolean())
                .isTrue();
        assertThat(use(client, "diff", "{'old': 'before.yaml', 'new': '.'}")
                        .path("bump")
                        .asText())
                .isEqualTo("major");
    }

    private JsonNode use(McpTestClient client, String tool, String arguments) {
        called.add(tool);
        JsonNode result = client.call(
                tool,
                McpTestClient.JACKSON.convertValue(
                        Json.parse(arguments.replace('\'', '"')), new TypeReference<Map<String, Object>>() {}));
        assertThat(result.path("isError").asBoolean())
                .as("%s: %s", tool, result)
                .isFalse();
        return result.path("structuredContent");
    }

    private McpTestClient connect(boolean isHttp, boolean hasHandshake) throws IOException {
        if (isHttp) {
            return hasHandshake
                    ? McpTestClient.overHttp(startOverHttp())
                    : StatelessMcpClient.overHttp(startOverHttp());
        }
        return hasHandshake ? McpTestClient.overStreams(folder) : StatelessMcpClient.overStreams(folder);
    }

    private String startOverHttp() throws IOException {
        server = new ProcessBuilder(McpTestClient.command("--port", "0"))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return server.inputReader().readLine().replace("MCP server at ", "");
    }

    private static int status(URI url, String revision, String headers) throws IOException {
        String body = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/list\"}";
        try (Socket socket = new Socket(url.getHost(), url.getPort())) {
            socket.getOutputStream()
                    .write(("POST /mcp HTTP/1.1\r\n" + headers + "\r\nMCP-Protocol-Version: " + revision
                                    + "\r\nAccept: application/json, text/event-stream\r\nContent-Type: application/json\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }
}
