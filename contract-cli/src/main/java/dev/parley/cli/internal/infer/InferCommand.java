package dev.parley.cli.internal.infer;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley infer}, which is not built yet. */
@Command(name = "infer", hidden = true)
public final class InferCommand {
    public InferCommand(Terminal terminal) {}
}
