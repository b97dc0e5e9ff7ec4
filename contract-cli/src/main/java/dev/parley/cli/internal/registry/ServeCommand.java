package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley serve}, which is not built yet. */
@Command(name = "serve", hidden = true)
public final class ServeCommand {
    public ServeCommand(Terminal terminal) {}
}
