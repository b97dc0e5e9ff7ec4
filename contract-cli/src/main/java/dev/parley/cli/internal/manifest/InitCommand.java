package dev.parley.cli.internal.manifest;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley init}, which is not built yet. */
@Command(name = "init", hidden = true)
public final class InitCommand {
    public InitCommand(Terminal terminal) {}
}
