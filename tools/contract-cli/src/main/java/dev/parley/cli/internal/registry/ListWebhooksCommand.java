package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.common.TextTable;
import picocli.CommandLine.Command;

/** {@code parley webhooks list}. */
@Command(
        name = "list",
        description = "List the webhooks, without their secrets and paths.",
        footer = {"%nExample:", "  parley webhooks list"})
final class ListWebhooksCommand extends AdminCommandGroup.GroupSubcommand {
    @Override
    public Integer call() {
        ArrayNode webhooks = fetchItems(WebhooksCommand.WEBHOOKS_PATH, Integer.MAX_VALUE);
        TextTable table = new TextTable("NAME", "TO", "EVENTS", "SERVICES");
        webhooks.forEach(webhook -> table.addRow(
                webhook.path("name").asText(),
                webhook.path("target").asText(),
                join(webhook.path("events"), ""),
                join(webhook.path("services"), "all")));
        return print(webhooks, table, "There is no webhook. See `parley webhooks add --help`.");
    }
}
