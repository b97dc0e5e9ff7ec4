package dev.parley.cli.internal.mcp;

import static dev.parley.cli.internal.mcp.McpJsonConverter.SDK_MAPPER;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import io.modelcontextprotocol.modern.server.transport.StdioMcpTransport;
import io.modelcontextprotocol.server.transport.StdioServerTransportProvider;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley mcp}. */
@Command(
        name = "mcp",
        description = {
            "Offer Parley's checks to an AI assistant, as an MCP server.",
            "Its tools touch no file outside the folder that it is started in, and approve nothing."
        },
        footer = {"  parley mcp", "  parley mcp --port 8931"})
public final class McpCommand extends AbstractCommand {
    static final int MAX_MESSAGE_BYTES = 8 * InputLimits.MEGABYTE;

    @Option(
            names = "--port",
            paramLabel = "N",
            description =
                    "Serve streamable HTTP on this loopback port (0: any free one), and not the standard streams.")
    private @Nullable Integer port;

    @Override
    public Integer call() throws IOException, InterruptedException {
        rejectIf(
                Path.of("").toAbsolutePath().getParent() == null,
                "In the root folder, the tools could read every file. Start `parley mcp` in your project.");
        McpToolCatalog catalog = new McpToolCatalog(new McpWorkspace(Path.of(""), project()));
        if (port == null) {
            serveStdio(catalog);
        } else {
            McpHttpServer server = new McpHttpServer(catalog, port);
            print(Json.object().put("url", server.url()), "MCP server at " + server.url());
            server.awaitEnd();
        }
        return ExitCode.SUCCESS;
    }

    private void serveStdio(McpToolCatalog catalog) throws IOException, InterruptedException {
        if (Optional.ofNullable(System.console()).filter(McpCommand::isTerminal).isPresent()) {
            console.printToStderr("parley: waiting for an MCP client's messages on standard input. Ctrl-C stops it.");
        }
        McpStdioFilter stdio = new McpStdioFilter(console.in(), System.out, project());
        Optional<JsonNode> firstMessage = stdio.nextMessage();
        if (firstMessage.isEmpty()) {
            return;
        }
        // The first message shows which revision of the protocol the client speaks.
        if (firstMessage.get().path("params").path("_meta").has("io.modelcontextprotocol/protocolVersion")) {
            new StdioMcpTransport(StatelessMcpServer.of(catalog), SDK_MAPPER, stdio.input(), stdio.output())
                    .start()
                    .subscribe();
        } else {
            new HandshakeMcpServer(catalog)
                    .serve(new StdioServerTransportProvider(SDK_MAPPER, stdio.input(), stdio.output()));
        }
        stdio.awaitEnd();
    }

    /** Since JDK 22, a pipe may have a console too. Earlier JDKs lack the method, and every console is a terminal. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }
}
