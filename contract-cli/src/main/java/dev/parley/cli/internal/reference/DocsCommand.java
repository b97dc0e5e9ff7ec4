package dev.parley.cli.internal.reference;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley docs}, which is not built yet. */
@Command(name = "docs", hidden = true)
public final class DocsCommand {
    public DocsCommand(Terminal terminal) {}
}
