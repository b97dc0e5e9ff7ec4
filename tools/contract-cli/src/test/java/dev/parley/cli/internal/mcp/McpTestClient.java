package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.parley.cli.internal.Main;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import io.modelcontextprotocol.client.transport.ServerParameters;
import io.modelcontextprotocol.client.transport.StdioClientTransport;
import io.modelcontextprotocol.spec.McpClientTransport;
import io.modelcontextprotocol.spec.McpSchema;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The SDK's own client, with results as JSON. The factories use the revisions that start with a handshake. */
interface McpTestClient extends AutoCloseable {
    ObjectMapper JACKSON = new ObjectMapper();
    Duration TIMEOUT = Duration.ofSeconds(60);

    JsonNode tools();

    JsonNode call(String tool, Map<String, Object> arguments);

    JsonNode prompt(String name, Map<String, String> arguments);

    @Override
    void close();

    static List<String> command(String... more) {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName(),
                                "mcp"),
                        Stream.of(more))
                .toList();
    }

    static McpTestClient overStreams(Path folder) {
        List<String> command = command();
        return of(
                new StdioClientTransport(
                        ServerParameters.builder(command.get(0))
                                .args(command.subList(1, command.size()))
                                .build(),
                        McpJsonConverter.SDK_MAPPER) {
                    @Override
                    protected ProcessBuilder getProcessBuilder() {
                        return new ProcessBuilder().directory(folder.toFile());
                    }
                });
    }

    static McpTestClient overHttp(String url) {
        return of(HttpClientStreamableHttpTransport.builder(url).build());
    }

    private static McpTestClient of(McpClientTransport transport) {
        McpSyncClient client = McpClient.sync(transport)
                .requestTimeout(TIMEOUT)
                .initializationTimeout(TIMEOUT)
                .build();
        client.initialize();
        return new McpTestClient() {
            @Override
            public JsonNode tools() {
                return JACKSON.valueToTree(client.listTools().tools());
            }

            @Override
            public JsonNode call(String tool, Map<String, Object> arguments) {
                return JACKSON.valueToTree(client.callTool(McpSchema.CallToolRequest.builder(tool)
                        .arguments(arguments)
                        .build()));
            }

            @Override
            public JsonNode prompt(String name, Map<String, String> arguments) {
                return JACKSON.valueToTree(client.getPrompt(McpSchema.GetPromptRequest.builder(name)
                        .arguments(Map.copyOf(arguments))
                        .build()));
            }

            @Override
            public void close() {
                client.close();
            }
        };
    }
}
