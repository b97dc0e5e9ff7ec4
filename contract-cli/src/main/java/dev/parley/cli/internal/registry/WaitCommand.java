package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley wait}, which is not built yet. */
@Command(name = "wait", hidden = true)
public final class WaitCommand {
    public WaitCommand(Terminal terminal) {}
}
