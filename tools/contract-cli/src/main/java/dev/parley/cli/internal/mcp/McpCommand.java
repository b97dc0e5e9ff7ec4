package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import io.modelcontextprotocol.modern.server.transport.StdioMcpTransport;
import io.modelcontextprotocol.server.transport.StdioServerTransportProvider;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley mcp}. */
@Command(
        name = "mcp",
        sortOptions = false,
        description = {
            "Offer Parley's checks to an AI assistant, as an MCP server.",
            "Its tools touch no file outside the folder that it is started in, and approve nothing."
        },
        footer = {"%nExamples:", "  parley mcp", "  parley mcp --port 8931"})
public final class McpCommand implements Callable<Integer> {
    static final int MAX_MESSAGE_BYTES = 8 * InputLimits.MEGABYTE;

    private final CommandConsole console;

    @Option(
            names = "--port",
            paramLabel = "N",
            description =
                    "Serve streamable HTTP on this loopback port (0: any free one), and not the standard streams.")
    private @Nullable Integer port;

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    public McpCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Path.of("").toAbsolutePath().getParent() == null) {
            throw new ParleyException(
                    "In the root folder, the tools could read every file. Start `parley mcp` in your project.");
        }
        McpToolCatalog catalog = new McpToolCatalog(new McpWorkspace(Path.of(""), options.project(console)));
        if (port == null) {
            serveStdio(catalog);
        } else {
            serveHttp(catalog, port);
        }
        return ExitCode.SUCCESS;
    }

    private void serveHttp(McpToolCatalog catalog, int requestedPort) throws InterruptedException {
        McpHttpServer server = new McpHttpServer(catalog, requestedPort);
        if (options.json()) {
            console.print(Json.object().put("url", server.url()));
        } else {
            console.print("MCP server at " + server.url());
        }
        server.awaitEnd();
    }

    private void serveStdio(McpToolCatalog catalog) throws IOException, InterruptedException {
        if (Optional.ofNullable(System.console()).filter(McpCommand::isTerminal).isPresent()) {
            console.printToStderr("parley: waiting for an MCP client's messages on standard input. Ctrl-C stops it.");
        }
        McpStdioFilter stdio = new McpStdioFilter(console.in(), System.out, console.project());
        Optional<JsonNode> firstMessage = stdio.peekFirstMessage();
        if (firstMessage.isEmpty()) {
            return;
        }
        // The first message shows which revision of the protocol the client speaks.
        if (firstMessage.get().path("params").path("_meta").has("io.modelcontextprotocol/protocolVersion")) {
            new StdioMcpTransport(
                            StatelessMcpServer.of(catalog), McpJsonConverter.SDK_MAPPER, stdio.input(), stdio.output())
                    .start()
                    .subscribe();
        } else {
            new HandshakeMcpServer(catalog)
                    .serve(new StdioServerTransportProvider(
                            McpJsonConverter.SDK_MAPPER, stdio.input(), stdio.output()));
        }
        stdio.awaitEnd();
    }

    /**
     * Since JDK 22, a pipe may also have a console. Earlier JDKs have no isTerminal method, and there every console is
     * a terminal.
     */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }
}
