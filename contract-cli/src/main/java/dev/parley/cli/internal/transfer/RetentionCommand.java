package dev.parley.cli.internal.transfer;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley retention}, which is not built yet. */
@Command(name = "retention", hidden = true)
public final class RetentionCommand {
    public RetentionCommand(Terminal terminal) {}
}
