package dev.parley.cli.internal.registry;

import dev.parley.internal.json.Json;
import picocli.CommandLine.Command;

/** {@code parley webhooks remove}. */
@Command(
        name = "remove",
        description = "Remove a webhook and its deliveries, the pending ones too.",
        footer = {"%nExample:", "  parley webhooks remove castle-ci"})
final class RemoveWebhookCommand extends WebhooksCommand.NamedWebhookSubcommand {
    @Override
    public Integer call() {
        // DELETE also succeeds for an unknown name, so only this request detects a typo.
        fetchItems(path() + "/deliveries", 1);
        client().call("DELETE", path(), null);
        return print(Json.object().put("removed", name), "Webhook " + name + " is removed.");
    }
}
