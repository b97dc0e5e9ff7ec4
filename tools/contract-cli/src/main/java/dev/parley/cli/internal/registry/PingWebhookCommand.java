package dev.parley.cli.internal.registry;

import dev.parley.internal.json.Json;
import java.util.UUID;
import picocli.CommandLine.Command;

/** {@code parley webhooks ping}. */
@Command(
        name = "ping",
        description = "Send a signed test notification to the receiver.",
        footer = {"%nExample:", "  parley webhooks ping castle-ci"})
final class PingWebhookCommand extends WebhooksCommand.NamedWebhookSubcommand {
    @Override
    public Integer call() {
        return print(
                client().call(
                                "POST",
                                path() + "/pings",
                                Json.object().put("id", UUID.randomUUID().toString())),
                "A ping is queued. See the result with `parley webhooks deliveries " + name + "`.");
    }
}
