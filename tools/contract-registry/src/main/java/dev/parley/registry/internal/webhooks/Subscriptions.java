package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.ledger.Conflict;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and writes the SQL table of webhooks. */
record Subscriptions(Database database) {
    private static final int MOST = 100;
    private static final String SELECT = "SELECT name, url, secret, events, services, made_at FROM webhooks ";

    List<Webhook> all() {
        return database.read(handle -> handle.select(SELECT + "ORDER BY name")
                .map((row, context) -> webhook(row))
                .list());
    }

    Optional<Webhook> find(String name) {
        return database.read(handle -> handle.select(SELECT + "WHERE name = ?", name)
                .map((row, context) -> webhook(row))
                .findOne());
    }

    /** Adding an identical webhook again has no effect. */
    Webhook add(Webhook wanted, Caller by) {
        return database.write(transaction -> {
            Optional<Webhook> known = find(wanted.name());
            if (known.isPresent()) {
                return known.filter(wanted::isLike)
                        .orElseThrow(() -> new Conflict("There is a webhook " + wanted.name()
                                + " already. Remove it first, or choose another name."));
            }
            if (all().size() >= MOST) {
                throw new ParleyException("There are " + MOST + " webhooks, which is the limit. Remove one first.");
            }
            ObjectNode json = wanted.json();
            transaction.execute(
                    "INSERT INTO webhooks (name, url, secret, events, services, made_at) VALUES (?, ?, ?, ?, ?, ?)",
                    wanted.name(),
                    wanted.target().uri().toString(),
                    wanted.secret(),
                    Json.compact(json.path("events")),
                    Json.compact(json.path("services")),
                    Database.micros(wanted.createdAt()));
            log(by, "add-webhook", wanted);
            return find(wanted.name()).orElseThrow();
        });
    }

    /** Also removes the webhook's deliveries. */
    void remove(String name, Caller by) {
        database.write(transaction -> {
            find(name).ifPresent(webhook -> log(by, "remove-webhook", webhook));
            return transaction.execute("DELETE FROM webhooks WHERE name = ?", name);
        });
    }

    void log(Caller by, String action, Webhook webhook) {
        new AuditLog(database).add(by, action, "", List.of(webhook.toString()));
    }

    private static Webhook webhook(ResultSet row) throws SQLException {
        return new Webhook(
                row.getString("name"),
                Target.of(row.getString("url")),
                row.getString("secret"),
                texts(row.getString("events")).map(Topic::of).collect(Collectors.toSet()),
                texts(row.getString("services")).collect(Collectors.toSet()),
                Database.time(row.getLong("made_at")));
    }

    private static Stream<String> texts(String json) {
        return Json.values(Json.parse(json)).map(JsonNode::asText);
    }
}
