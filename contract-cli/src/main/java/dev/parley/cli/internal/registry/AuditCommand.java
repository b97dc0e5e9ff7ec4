package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley audit}, which is not built yet. */
@Command(name = "audit", hidden = true)
public final class AuditCommand {
    public AuditCommand(Terminal terminal) {}
}
