package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley webhooks deliveries}. */
@Command(
        name = "deliveries",
        description = "List the sent and pending deliveries, newest first.",
        footer = {"%nExample:", "  parley webhooks deliveries castle-ci --limit 10"})
final class DeliveriesCommand extends WebhooksCommand.OfOne {
    @Option(names = "--limit", paramLabel = "N", description = "The most to show. Default: 50.")
    private int limit = 50;

    @Override
    public Integer call() {
        ArrayNode deliveries = items(path() + "/deliveries", limit);
        Table table = new Table("TIME", "EVENT", "SERVICE", "STATE", "ATTEMPTS", "NEXT", "OUTCOME");
        deliveries.forEach(one -> table.row(
                time(one.path("createdAt")),
                one.path("event").asText(),
                one.path("service").asText(),
                one.path("state").asText(),
                one.path("attempts").asText(),
                time(one.path("nextAttemptAt")),
                one.path("outcome").asText()));
        return print(
                deliveries,
                table,
                "Nothing has been queued for " + name + ". Try it with `parley webhooks ping " + name + "`.");
    }
}
