package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.modern.McpSchema.Implementation;
import io.modelcontextprotocol.modern.client.McpClient;
import io.modelcontextprotocol.modern.client.McpSyncClient;
import io.modelcontextprotocol.modern.client.transport.HttpClientMcpTransport;
import io.modelcontextprotocol.modern.client.transport.McpClientTransport;
import io.modelcontextprotocol.modern.client.transport.StdioMcpClientTransport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The SDK's own client for the revision 2026-07-28. */
record StatelessMcpClient(McpSyncClient client, Runnable closing) implements McpTestClient {

    static McpTestClient overStreams(Path folder) throws IOException {
        Process server = new ProcessBuilder(McpTestClient.command())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new StatelessMcpClient(
                of(StdioMcpClientTransport.builder(server.getInputStream(), server.getOutputStream())
                        .start()),
                server::destroy);
    }

    static McpTestClient overHttp(String url) {
        return new StatelessMcpClient(of(HttpClientMcpTransport.builder(url).build()), () -> {});
    }

    private static McpSyncClient of(McpClientTransport transport) {
        return McpClient.sync(transport)
                .clientInfo(Implementation.builder("test", "1").build())
                .roundTimeout(TIMEOUT)
                .build();
    }

    @Override
    public JsonNode tools() {
        return JACKSON.valueToTree(client.tools().list().tools());
    }

    @Override
    public JsonNode call(String tool, Map<String, Object> arguments) {
        return JACKSON.valueToTree(client.tool(tool).arguments(arguments).call());
    }

    @Override
    public JsonNode prompt(String name, Map<String, String> arguments) {
        return JACKSON.valueToTree(client.prompt(name).arguments(arguments).get());
    }

    @Override
    public void close() {
        closing.run();
    }
}
