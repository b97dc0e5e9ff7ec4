package dev.parley.cli.internal.mcp;

import static dev.parley.cli.internal.mcp.McpJsonConverter.SDK_MAPPER;
import static dev.parley.cli.internal.mcp.McpJsonConverter.argumentsToJson;
import static dev.parley.cli.internal.mcp.McpJsonConverter.convert;

import dev.parley.cli.internal.common.CommandConsole;
import io.modelcontextprotocol.modern.McpSchema.CacheScope;
import io.modelcontextprotocol.modern.McpSchema.CallToolResult;
import io.modelcontextprotocol.modern.McpSchema.GetPromptResult;
import io.modelcontextprotocol.modern.McpSchema.Implementation;
import io.modelcontextprotocol.modern.McpSchema.Prompt;
import io.modelcontextprotocol.modern.McpSchema.Tool;
import io.modelcontextprotocol.modern.server.McpRequestContext;
import io.modelcontextprotocol.modern.server.McpServer;
import io.modelcontextprotocol.modern.server.McpSyncResponse;
import io.modelcontextprotocol.modern.server.feature.McpSyncPrompt;
import io.modelcontextprotocol.modern.server.feature.McpSyncPromptRepository;
import io.modelcontextprotocol.modern.server.feature.McpSyncTool;
import io.modelcontextprotocol.modern.server.feature.McpSyncToolRepository;
import io.modelcontextprotocol.modern.server.feature.PromptsFeature;
import io.modelcontextprotocol.modern.server.feature.PromptsPage;
import io.modelcontextprotocol.modern.server.feature.ToolsFeature;
import io.modelcontextprotocol.modern.server.feature.ToolsPage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serves the tools in MCP revision 2026-07-28, which has no handshake: each request is independent. */
final class StatelessMcpServer {
    private StatelessMcpServer() {}

    static McpServer of(McpToolCatalog catalog) {
        List<Tool> tools = catalog.toolDefinitions().stream()
                .map(tool -> convert(Tool.class, tool))
                .toList();
        McpSchemaValidator validator = new McpSchemaValidator();
        return McpServer.builder()
                .serverInfo(Implementation.builder("parley", CommandConsole.parleyVersion())
                        .build())
                .instructions(McpToolCatalog.INSTRUCTIONS)
                .jsonMapper(SDK_MAPPER)
                .feature(ToolsFeature.ofSync(new Tools(catalog, tools), SDK_MAPPER, validator, 0, CacheScope.PRIVATE))
                .feature(PromptsFeature.ofSync(new Prompts(catalog, convert(Prompt.class, catalog.promptDefinition()))))
                .build();
    }

    private record Tools(McpToolCatalog catalog, List<Tool> all) implements McpSyncToolRepository {
        @Override
        public ToolsPage list(McpRequestContext context, @Nullable String cursor) {
            return ToolsPage.of(all);
        }

        @Override
        public @Nullable McpSyncTool find(McpRequestContext context, String name) {
            return all.stream()
                    .filter(tool -> tool.name().equals(name))
                    .map(tool -> McpSyncTool.of(
                            tool,
                            (same, request) -> McpSyncResponse.result(convert(
                                    CallToolResult.class, catalog.call(name, argumentsToJson(request.arguments()))))))
                    .findFirst()
                    .orElse(null);
        }
    }

    private record Prompts(McpToolCatalog catalog, Prompt only) implements McpSyncPromptRepository {
        @Override
        public PromptsPage list(McpRequestContext context, @Nullable String cursor) {
            return PromptsPage.of(List.of(only));
        }

        @Override
        public @Nullable McpSyncPrompt find(McpRequestContext context, String name) {
            return only.name().equals(name)
                    ? McpSyncPrompt.of(
                            only,
                            (same, request) -> McpSyncResponse.result(convert(
                                    GetPromptResult.class, catalog.renderPrompt(argumentsToJson(request.arguments())))))
                    : null;
        }
    }
}
