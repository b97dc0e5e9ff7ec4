package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley audit}. */
@Command(
        name = "audit",
        description = {"Show who changed what in a registry, newest first.", "It needs an admin key in PARLEY_TOKEN."},
        footer = {"  parley audit --service castle-service", "  parley audit --limit 5000 --json"})
public final class AuditLogCommand extends AbstractAdminCommand {
    @Option(names = "--service", paramLabel = "NAME", description = "Only what was done to this service.")
    private @Nullable String service;

    @Option(names = "--limit", paramLabel = "N", description = "The most entries to show. Default: 50.")
    private int limit = 50;

    @Override
    public Integer call() {
        String query =
                service == null ? "" : "?service=" + PercentEncoding.encode(requireNonBlank("--service", service));
        ArrayNode entries = fetchItems("/api/audit" + query, limit);
        TextTable table = new TextTable("TIME", "WHO", "KEY", "ACTION", "WHAT");
        for (JsonNode entry : entries) {
            JsonNode subjects = entry.path("subjects");
            table.addRow(
                    formatTime(entry.path("at")),
                    entry.path("owner").asText(),
                    entry.path("keyId").asText(),
                    entry.path("action").asText(),
                    subjects.path(0).asText() + Text.andMore(" ", subjects.size() - 1));
        }
        return print(entries, table, "Nothing is in the audit log for this service. Check its name.");
    }
}
