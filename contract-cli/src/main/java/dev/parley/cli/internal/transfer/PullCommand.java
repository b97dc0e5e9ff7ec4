package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley pull}, which is not built yet. */
@Command(name = "pull", hidden = true)
public final class PullCommand {
    public PullCommand(Terminal terminal) {}
}
