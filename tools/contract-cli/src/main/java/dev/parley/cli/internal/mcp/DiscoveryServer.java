package dev.parley.cli.internal.mcp;

import dev.parley.cli.internal.Main;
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
final class DiscoveryServer {
    private DiscoveryServer() {}

    static McpServer of(Catalogue catalogue) {
        List<Tool> tools = catalogue.tools().stream()
                .map(tool -> Mapping.as(Tool.class, tool))
                .toList();
        return McpServer.builder()
                .serverInfo(Implementation.builder("parley", Main.version()).build())
                .instructions(Catalogue.INSTRUCTIONS)
                .jsonMapper(Mapping.SDK)
                .feature(ToolsFeature.ofSync(
                        new Tools(catalogue, tools), Mapping.SDK, new ToolSchemas(), 0, CacheScope.PRIVATE))
                .feature(PromptsFeature.ofSync(new Prompts(catalogue, Mapping.as(Prompt.class, catalogue.prompt()))))
                .build();
    }

    private record Tools(Catalogue catalogue, List<Tool> all) implements McpSyncToolRepository {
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
                            (same, request) -> McpSyncResponse.result(Mapping.as(
                                    CallToolResult.class, catalogue.call(name, Mapping.tree(request.arguments()))))))
                    .findFirst()
                    .orElse(null);
        }
    }

    private record Prompts(Catalogue catalogue, Prompt only) implements McpSyncPromptRepository {
        @Override
        public PromptsPage list(McpRequestContext context, @Nullable String cursor) {
            return PromptsPage.of(List.of(only));
        }

        @Override
        public @Nullable McpSyncPrompt find(McpRequestContext context, String name) {
            return only.name().equals(name)
                    ? McpSyncPrompt.of(
                            only,
                            (same, request) -> McpSyncResponse.result(Mapping.as(
                                    GetPromptResult.class, catalogue.prompted(Mapping.tree(request.arguments())))))
                    : null;
        }
    }
}
