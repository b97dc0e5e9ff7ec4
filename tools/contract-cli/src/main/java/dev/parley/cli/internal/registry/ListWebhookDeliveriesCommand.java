package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.common.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley webhooks deliveries}. */
@Command(
        name = "deliveries",
        description = "List the sent and pending deliveries, newest first.",
        footer = {"%nExample:", "  parley webhooks deliveries castle-ci --limit 10"})
final class ListWebhookDeliveriesCommand extends WebhooksCommand.NamedWebhookSubcommand {
    @Option(names = "--limit", paramLabel = "N", description = "The most to show. Default: 50.")
    private int limit = 50;

    @Override
    public Integer call() {
        ArrayNode deliveries = fetchItems(path() + "/deliveries", limit);
        TextTable table = new TextTable("TIME", "EVENT", "SERVICE", "STATE", "ATTEMPTS", "NEXT", "OUTCOME");
        deliveries.forEach(delivery -> table.addRow(
                formatTime(delivery.path("createdAt")),
                delivery.path("event").asText(),
                delivery.path("service").asText(),
                delivery.path("state").asText(),
                delivery.path("attempts").asText(),
                formatTime(delivery.path("nextAttemptAt")),
                delivery.path("outcome").asText()));
        return print(
                deliveries,
                table,
                "Nothing has been queued for " + name + ". Try it with `parley webhooks ping " + name + "`.");
    }
}
