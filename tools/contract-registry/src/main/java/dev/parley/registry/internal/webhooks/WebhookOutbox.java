package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.webhooks.WebhookDelivery.State;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The SQL table of webhook deliveries, which all servers process together. */
record WebhookOutbox(RegistryDatabase database) {
    /** Much longer than an attempt can take. If a server dies, another one takes over its delivery after this time. */
    private static final Duration CLAIM_DURATION = Duration.ofMinutes(1);

    private static final Duration RETENTION = Duration.ofDays(30);
    private static final String SELECT =
            "SELECT serial, id, webhook, event, service, state, attempts, outcome, made_at, due_at FROM deliveries WHERE webhook = ? ";

    /**
     * Returns 1 if the delivery is new, and otherwise 0. Inside a change's transaction, it commits with that change.
     */
    int add(Webhook webhook, ObjectNode body, State state) {
        String sql = """
                INSERT INTO deliveries (id, webhook, event, service, state, attempts, outcome, made_at, due_at, body)
                VALUES (?, ?, ?, ?, ?, 0, '', ?, ?, ?) ON CONFLICT DO NOTHING
                """;
        String id = body.path("id").asText();
        String event = body.path("event").asText();
        String service = Text.printable(body.path("service").asText());
        Instant now = database.now();
        return database.execute(
                sql, id, webhook.name(), event, service, EnumNames.of(state), now, now, Json.compact(body));
    }

    List<String> webhooksWithDueDeliveries() {
        String sql =
                "SELECT name FROM webhooks WHERE EXISTS (SELECT 1 FROM deliveries WHERE webhook = name AND due_at <= ?)";
        return database.list(row -> row.getString(1), sql, database.now());
    }

    /** Claims the delivery that has been due the longest, and counts an attempt. */
    Optional<WebhookDelivery> claim(String webhook) {
        String due = SELECT + "AND due_at <= ? ORDER BY due_at, serial LIMIT 1";
        String update = "UPDATE deliveries SET attempts = attempts + 1, due_at = ? WHERE serial = ?";
        return database.write(transaction -> database.findOne(this::fromRow, due, webhook, database.now())
                .flatMap(next -> {
                    database.execute(update, database.now().plus(CLAIM_DURATION), next.serial());
                    return database.findOne(this::fromRow, SELECT + "AND serial = ?", webhook, next.serial());
                }));
    }

    /** Returns empty if the webhook was removed in the meantime. */
    Optional<String> body(WebhookDelivery claimed) {
        return database.findOne(
                row -> row.getString(1), "SELECT body FROM deliveries WHERE serial = ?", claimed.serial());
    }

    /** Marks an undecided delivery as ready to send, with this body. It keeps its position in the queue. */
    void markPending(WebhookDelivery claimed, ObjectNode body) {
        String sql = "UPDATE deliveries SET state = 'pending', attempts = 0, outcome = '', due_at = made_at, body = ?";
        updateIfStillClaimed(claimed, sql, Json.compact(body));
    }

    void delete(WebhookDelivery claimed) {
        updateIfStillClaimed(claimed, "DELETE FROM deliveries");
    }

    void postpone(WebhookDelivery claimed, String outcome, Duration delay) {
        Instant due = database.now().plus(delay);
        updateIfStillClaimed(claimed, "UPDATE deliveries SET outcome = ?, due_at = ?", outcome, due);
    }

    void finish(WebhookDelivery claimed, State state, String outcome) {
        String sql = "UPDATE deliveries SET state = ?, outcome = ?, due_at = NULL, ended_at = ?";
        database.write(transaction -> {
            updateIfStillClaimed(claimed, sql, EnumNames.of(state), outcome, database.now());
            return database.execute(
                    "DELETE FROM deliveries WHERE ended_at < ?", database.now().minus(RETENTION));
        });
    }

    /** Queues the failed deliveries again, and returns how many. A version's diff is computed again. */
    int retryFailed(Webhook webhook) {
        String sql = """
                UPDATE deliveries SET state = CASE WHEN event = ? THEN 'undecided' ELSE 'pending' END,
                    attempts = 0, due_at = ?, ended_at = NULL
                WHERE webhook = ? AND state = 'failed'
                """;
        return database.execute(sql, EnumNames.of(Webhook.EventType.BREAKING_VERSION), database.now(), webhook.name());
    }

    /** The newest deliveries below this serial number, except versions that still wait for their first diff. */
    List<WebhookDelivery> listBefore(Webhook webhook, long serial, int size) {
        String sql = SELECT + "AND serial < ? AND (state <> 'undecided' OR outcome <> '') ORDER BY serial DESC LIMIT ?";
        return database.list(this::fromRow, sql, webhook.name(), serial, size);
    }

    double countPending() {
        String sql = "SELECT count(*) FROM deliveries WHERE due_at IS NOT NULL";
        return database.findOne(row -> row.getDouble(1), sql).orElseThrow();
    }

    /** A server must not update a delivery after its claim expired and another server took over. */
    private void updateIfStillClaimed(WebhookDelivery claimed, String sql, Object... values) {
        List<Object> all = new ArrayList<>(List.of(values));
        Collections.addAll(all, claimed.serial(), claimed.dueAt().orElseThrow());
        database.execute(sql + " WHERE serial = ? AND due_at = ?", all.toArray());
    }

    private WebhookDelivery fromRow(ResultSet row) throws SQLException {
        return new WebhookDelivery(
                row.getLong("serial"),
                row.getString("id"),
                row.getString("webhook"),
                row.getString("event"),
                row.getString("service"),
                EnumNames.parse(State.class, row.getString("state")).orElseThrow(),
                row.getInt("attempts"),
                row.getString("outcome"),
                RegistryDatabase.time(row, "made_at"),
                RegistryDatabase.optionalTime(row, "due_at"));
    }
}
