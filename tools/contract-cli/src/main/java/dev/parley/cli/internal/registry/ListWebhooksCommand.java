package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.Table;
import picocli.CommandLine.Command;

/** {@code parley webhooks list}. */
@Command(
        name = "list",
        description = "List the webhooks, without their secrets and paths.",
        footer = {"%nExample:", "  parley webhooks list"})
final class ListWebhooksCommand extends Group.Member {
    @Override
    public Integer call() {
        ArrayNode webhooks = items(WebhooksCommand.ALL, Integer.MAX_VALUE);
        Table table = new Table("NAME", "TO", "EVENTS", "SERVICES");
        webhooks.forEach(webhook -> table.row(
                webhook.path("name").asText(),
                webhook.path("target").asText(),
                joined(webhook.path("events"), ""),
                joined(webhook.path("services"), "all")));
        return print(webhooks, table, "There is no webhook. See `parley webhooks add --help`.");
    }
}
