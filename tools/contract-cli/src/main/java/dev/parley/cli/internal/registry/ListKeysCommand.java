package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.Table;
import picocli.CommandLine.Command;

/** {@code parley keys list}. */
@Command(
        name = "list",
        description = "List the keys, the oldest first.",
        footer = {"%nExample:", "  parley keys list --json"})
final class ListKeysCommand extends Group.Member {
    @Override
    public Integer call() {
        ArrayNode keys = items("/api/keys", Integer.MAX_VALUE);
        Table table = new Table("ID", "OWNER", "SCOPES", "SERVICES", "CREATED", "REVOKED");
        keys.forEach(key -> table.row(
                key.path("id").asText(),
                key.path("owner").asText(),
                joined(key.path("scopes"), ""),
                joined(key.path("services"), "any"),
                time(key.path("createdAt")),
                time(key.path("revokedAt"))));
        return print(keys, table.toString());
    }
}
