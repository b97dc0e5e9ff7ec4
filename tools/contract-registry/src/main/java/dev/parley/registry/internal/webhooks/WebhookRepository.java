package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.internal.text.EnumNames;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.webhooks.Webhook.EventType;
import dev.parley.tasks.internal.StoreConflictException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads and writes the SQL table of webhooks. */
record WebhookRepository(RegistryDatabase database) {
    private static final int MAX_WEBHOOKS = 100;
    private static final String SELECT = "SELECT name, url, secret, events, services, made_at FROM webhooks ";

    List<Webhook> all() {
        return database.list(WebhookRepository::fromRow, SELECT + "ORDER BY name");
    }

    Optional<Webhook> find(String name) {
        return database.findOne(WebhookRepository::fromRow, SELECT + "WHERE name = ?", name);
    }

    /** Adding an identical webhook again has no effect. */
    Webhook add(Webhook requested, AuthenticatedCaller by) {
        return database.write(transaction -> {
            Optional<Webhook> existing = find(requested.name());
            if (existing.isPresent()) {
                return existing.filter(requested::hasSameSettings)
                        .orElseThrow(() -> new StoreConflictException("There is a webhook " + requested.name()
                                + " already. Remove it first, or choose another name."));
            }
            if (all().size() >= MAX_WEBHOOKS) {
                throw new ParleyException(
                        "There are " + MAX_WEBHOOKS + " webhooks, which is the limit. Remove one first.");
            }
            String url = requested.target().uri().toString();
            List<String> events =
                    requested.eventTypes().stream().sorted().map(EnumNames::of).toList();
            List<String> services = requested.services().stream().sorted().toList();
            String sql =
                    "INSERT INTO webhooks (name, url, secret, events, services, made_at) VALUES (?, ?, ?, ?, ?, ?)";
            database.execute(sql, requested.name(), url, requested.secret(), events, services, requested.createdAt());
            writeAuditLog(by, "add-webhook", requested);
            return find(requested.name()).orElseThrow();
        });
    }

    /** Also removes the webhook's deliveries. */
    void remove(String name, AuthenticatedCaller by) {
        database.write(transaction -> {
            find(name).ifPresent(webhook -> writeAuditLog(by, "remove-webhook", webhook));
            return database.execute("DELETE FROM webhooks WHERE name = ?", name);
        });
    }

    void writeAuditLog(AuthenticatedCaller by, String action, Webhook webhook) {
        new AuditLog(database).add(by, action, "", List.of(webhook.toString()));
    }

    private static Webhook fromRow(ResultSet row) throws SQLException {
        return new Webhook(
                row.getString("name"),
                WebhookUrl.of(row.getString("url")),
                row.getString("secret"),
                RegistryDatabase.texts(row, "events").map(EventType::of).collect(Collectors.toSet()),
                RegistryDatabase.texts(row, "services").collect(Collectors.toSet()),
                RegistryDatabase.time(row, "made_at"));
    }
}
