package dev.parley.cli.internal.mcp;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley mcp}, which is not built yet. */
@Command(name = "mcp", hidden = true)
public final class McpCommand {
    public McpCommand(Terminal terminal) {}
}
