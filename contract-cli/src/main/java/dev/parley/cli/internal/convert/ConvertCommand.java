package dev.parley.cli.internal.convert;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley convert}, which is not built yet. */
@Command(name = "convert", hidden = true)
public final class ConvertCommand {
    public ConvertCommand(Terminal terminal) {}
}
