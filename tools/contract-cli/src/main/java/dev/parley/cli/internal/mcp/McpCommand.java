package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.Limits;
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
    static final int MESSAGE_BYTES = 8 * Limits.MEGABYTE;

    private final Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "N",
            description =
                    "Serve streamable HTTP on this loopback port (0: any free one), and not the standard streams.")
    private @Nullable Integer port;

    @Mixin
    private CommonOptions options = new CommonOptions();

    public McpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Path.of("").toAbsolutePath().getParent() == null) {
            throw new ParleyException(
                    "In the root folder, the tools could read every file. Start `parley mcp` in your project.");
        }
        Catalogue catalogue = new Catalogue(new Workspace(Path.of(""), options.settings()));
        if (port == null) {
            overStreams(catalogue);
        } else {
            overHttp(catalogue, port);
        }
        return Exit.FINE;
    }

    private void overHttp(Catalogue catalogue, int wanted) throws InterruptedException {
        McpOverHttp server = new McpOverHttp(catalogue, wanted);
        if (options.json()) {
            terminal.print(Json.object().put("url", server.url()));
        } else {
            terminal.print("MCP server at " + server.url());
        }
        server.awaitEnd();
    }

    private void overStreams(Catalogue catalogue) throws IOException, InterruptedException {
        if (Optional.ofNullable(System.console()).filter(McpCommand::isTerminal).isPresent()) {
            terminal.tell("parley: waiting for an MCP client's messages on standard input. Ctrl-C stops it.");
        }
        Conversation conversation = new Conversation(terminal.in(), System.out);
        Optional<JsonNode> opening = conversation.opening();
        if (opening.isEmpty()) {
            return;
        }
        // The first message shows which revision of the protocol the client speaks.
        if (opening.get().path("params").path("_meta").has("io.modelcontextprotocol/protocolVersion")) {
            new StdioMcpTransport(
                            DiscoveryServer.of(catalogue), Mapping.SDK, conversation.input(), conversation.output())
                    .start()
                    .subscribe();
        } else {
            new HandshakeServer(catalogue)
                    .serve(new StdioServerTransportProvider(Mapping.SDK, conversation.input(), conversation.output()));
        }
        conversation.awaitEnd();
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
