package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley push}, which is not built yet. */
@Command(name = "push", hidden = true)
public final class PushCommand {
    public PushCommand(Terminal terminal) {}
}
