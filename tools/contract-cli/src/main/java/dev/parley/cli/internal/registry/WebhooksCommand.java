package dev.parley.cli.internal.registry;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.registry.internal.webhooks.WebhookService;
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
            ListWebhookDeliveriesCommand.class,
            RetryWebhookCommand.class
        },
        footer = {
            "%nExamples:",
            "  parley webhooks add castle-ci --url https://ci.example.org/hooks/parley --event approval",
            "  parley webhooks deliveries castle-ci"
        })
public final class WebhooksCommand extends AdminCommandGroup {
    static final String WEBHOOKS_PATH = "/api/webhooks";

    /** A subcommand that acts on one webhook. */
    abstract static class NamedWebhookSubcommand extends GroupSubcommand {
        @Parameters(paramLabel = "NAME", description = "The webhook's name.")
        String name = "";

        final String path() {
            return WEBHOOKS_PATH + "/" + WebhookService.validateName(name);
        }
    }

    public WebhooksCommand(CommandConsole console) {
        super(console);
    }
}
