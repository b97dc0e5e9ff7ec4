package dev.parley.cli.internal.runtime;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley check-runtime}, which is not built yet. */
@Command(name = "check-runtime", hidden = true)
public final class CheckRuntimeCommand {
    public CheckRuntimeCommand(Terminal terminal) {}
}
