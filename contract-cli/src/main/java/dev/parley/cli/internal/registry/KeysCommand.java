package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley keys}, which is not built yet. */
@Command(name = "keys", hidden = true)
public final class KeysCommand {
    public KeysCommand(Terminal terminal) {}
}
