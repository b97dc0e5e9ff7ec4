package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import picocli.CommandLine.Command;

/** {@code parley webhooks retry}. */
@Command(
        name = "retry",
        description = "Queue the failed deliveries again.",
        footer = {"%nExample:", "  parley webhooks retry castle-ci"})
final class RetryWebhookCommand extends WebhooksCommand.NamedWebhookSubcommand {
    @Override
    public Integer call() {
        JsonNode response = client().call("POST", path() + "/retries", Json.object());
        return print(response, "Queued " + Text.count(response.path("queued").asInt(), "notice") + " again.");
    }
}
