package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.Terminal;
import picocli.CommandLine.Command;

/** {@code parley webhooks}, which is not built yet. */
@Command(name = "webhooks", hidden = true)
public final class WebhooksCommand {
    public WebhooksCommand(Terminal terminal) {}
}
