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
final class RetryWebhookCommand extends WebhooksCommand.OfOne {
    @Override
    public Integer call() {
        JsonNode answer = client().call("POST", path() + "/retries", Json.object());
        return print(answer, "Queued " + Text.count(answer.path("queued").asInt(), "notice") + " again.");
    }
}
