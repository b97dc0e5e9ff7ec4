package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.Terminal;
import dev.parley.registry.internal.webhooks.Webhooks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code parley webhooks}. */
@Command(
        name = "webhooks",
        description = {
            "Have a registry notify other systems of drafts, approvals and failures.",
            "It needs an admin key in PARLEY_TOKEN."
        },
        subcommands = {
            AddWebhookCommand.class,
            ListWebhooksCommand.class,
            RemoveWebhookCommand.class,
            PingWebhookCommand.class,
            DeliveriesCommand.class,
            RetryWebhookCommand.class
        },
        footer = {
            "%nExamples:",
            "  parley webhooks add castle-ci --url https://ci.example.org/hooks/parley --event approval",
            "  parley webhooks deliveries castle-ci"
        })
public final class WebhooksCommand extends Group {
    static final String ALL = "/api/webhooks";

    /** A subcommand that acts on one webhook. */
    abstract static class OfOne extends Member {
        @Parameters(paramLabel = "NAME", description = "The webhook's name.")
        String name = "";

        final String path() {
            return ALL + "/" + Webhooks.checkedName(name);
        }
    }

    public WebhooksCommand(Terminal terminal) {
        super(terminal);
    }
}
