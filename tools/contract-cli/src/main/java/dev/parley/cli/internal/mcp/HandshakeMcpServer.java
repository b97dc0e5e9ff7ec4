package dev.parley.cli.internal.mcp;

import static dev.parley.cli.internal.mcp.McpJsonConverter.SDK_MAPPER;
import static dev.parley.cli.internal.mcp.McpJsonConverter.argumentsToJson;
import static dev.parley.cli.internal.mcp.McpJsonConverter.convert;

import dev.parley.cli.internal.common.CommandConsole;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.server.McpStatelessServerFeatures;
import io.modelcontextprotocol.spec.McpSchema.CallToolRequest;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import io.modelcontextprotocol.spec.McpSchema.GetPromptRequest;
import io.modelcontextprotocol.spec.McpSchema.GetPromptResult;
import io.modelcontextprotocol.spec.McpSchema.Prompt;
import io.modelcontextprotocol.spec.McpSchema.ServerCapabilities;
import io.modelcontextprotocol.spec.McpSchema.Tool;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import java.util.stream.Stream;

/** Serves the tools in MCP revisions up to 2025-11-25, in which a client starts with {@code initialize}. */
record HandshakeMcpServer(McpToolCatalog catalog) {

    /** Handles one request at a time, so that responses do not compete for the single output stream. */
    void serve(McpServerTransportProvider streams) {
        McpServer.SyncSpecification<?> server = McpServer.sync(streams)
                .serverInfo("parley", CommandConsole.parleyVersion())
                .instructions(McpToolCatalog.INSTRUCTIONS)
                .capabilities(capabilities())
                .jsonMapper(SDK_MAPPER)
                .jsonSchemaValidator(new McpSchemaValidator())
                .immediateExecution(true)
                .prompts(new McpServerFeatures.SyncPromptSpecification(
                        prompt(), (exchange, request) -> renderPrompt(request)));
        tools().forEach(tool -> server.toolCall(tool, (exchange, request) -> call(request)));
        server.build();
    }

    void serve(McpStatelessServerTransport http) {
        McpServer.StatelessSyncSpecification server = McpServer.sync(http)
                .serverInfo("parley", CommandConsole.parleyVersion())
                .instructions(McpToolCatalog.INSTRUCTIONS)
                .capabilities(capabilities())
                .jsonMapper(SDK_MAPPER)
                .jsonSchemaValidator(new McpSchemaValidator())
                .prompts(new McpStatelessServerFeatures.SyncPromptSpecification(
                        prompt(), (context, request) -> renderPrompt(request)));
        tools().forEach(tool -> server.toolCall(tool, (context, request) -> call(request)));
        server.build();
    }

    private static ServerCapabilities capabilities() {
        return ServerCapabilities.builder().tools(false).prompts(false).build();
    }

    private Stream<Tool> tools() {
        return catalog.toolDefinitions().stream().map(tool -> convert(Tool.class, tool));
    }

    private CallToolResult call(CallToolRequest request) {
        return convert(CallToolResult.class, catalog.call(request.name(), argumentsToJson(request.arguments())));
    }

    private Prompt prompt() {
        return convert(Prompt.class, catalog.promptDefinition());
    }

    private GetPromptResult renderPrompt(GetPromptRequest request) {
        return convert(GetPromptResult.class, catalog.renderPrompt(argumentsToJson(request.arguments())));
    }
}
