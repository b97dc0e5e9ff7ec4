package dev.parley.cli.internal.graph;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley graph}, which is not built yet. */
@Command(name = "graph", hidden = true)
public final class GraphCommand {
    public GraphCommand(Terminal terminal) {}
}
