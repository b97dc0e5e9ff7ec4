package dev.parley.cli.internal.dashboard;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley ui}, which is not built yet. */
@Command(name = "ui", hidden = true)
public final class UiCommand {
    public UiCommand(Terminal terminal) {}
}
