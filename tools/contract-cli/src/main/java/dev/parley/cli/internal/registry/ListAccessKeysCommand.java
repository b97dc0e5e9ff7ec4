package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.common.TextTable;
import picocli.CommandLine.Command;

/** {@code parley keys list}. */
@Command(
        name = "list",
        description = "List the keys, the oldest first.",
        footer = {"%nExample:", "  parley keys list --json"})
final class ListAccessKeysCommand extends AdminCommandGroup.GroupSubcommand {
    @Override
    public Integer call() {
        ArrayNode keys = fetchItems("/api/keys", Integer.MAX_VALUE);
        TextTable table = new TextTable("ID", "OWNER", "SCOPES", "SERVICES", "CREATED", "REVOKED");
        keys.forEach(key -> table.addRow(
                key.path("id").asText(),
                key.path("owner").asText(),
                join(key.path("scopes"), ""),
                join(key.path("services"), "any"),
                formatTime(key.path("createdAt")),
                formatTime(key.path("revokedAt"))));
        return print(keys, table.toString());
    }
}
