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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The SQL table of webhook deliveries, which all servers process together. */
record WebhookOutbox(RegistryDatabase database) {
    /** Much longer than an attempt can take. If a server dies, another one takes over its delivery after this time. */
    private static final Duration CLAIM_DURATION = Duration.ofMinutes(1);

    private static final Duration RETENTION = Duration.ofDays(30);
    private static final String SELECT =
            "SELECT serial, id, webhook, event, service, state, attempts, outcome, made_at, due_at FROM deliveries WHERE webhook = ? ";

    /** A server must not update a delivery after its claim expired and another server took over. */
    private static final String WHERE_STILL_CLAIMED = " WHERE serial = ? AND due_at = ?";

    /** Returns whether the delivery is new. Inside a change's transaction, it commits with that change. */
    boolean add(Webhook webhook, ObjectNode body, State state) {
        return database.write(transaction -> transaction.execute(
                        """
                INSERT INTO deliveries (id, webhook, event, service, state, attempts, outcome, made_at, due_at, body)
                VALUES (?, ?, ?, ?, ?, 0, '', ?, ?, ?) ON CONFLICT DO NOTHING
                """,
                        body.path("id").asText(),
                        webhook.name(),
                        body.path("event").asText(),
                        Text.printable(body.path("service").asText()),
                        EnumNames.of(state),
                        now(),
                        now(),
                        Json.compact(body)))
                > 0;
    }

    List<String> webhooksWithDueDeliveries() {
        return database.read(handle -> handle.select(
                        "SELECT name FROM webhooks WHERE EXISTS (SELECT 1 FROM deliveries WHERE webhook = name AND due_at <= ?)",
                        now())
                .mapTo(String.class)
                .list());
    }

    /** Claims the delivery that has been due the longest, and counts an attempt. */
    Optional<WebhookDelivery> claim(String webhook) {
        return database.write(transaction -> transaction
                .select(
                        "SELECT serial FROM deliveries WHERE webhook = ? AND due_at <= ? ORDER BY due_at, serial LIMIT 1",
                        webhook,
                        now())
                .mapTo(long.class)
                .findOne()
                .map(serial -> {
                    transaction.execute(
                            "UPDATE deliveries SET attempts = attempts + 1, due_at = ? WHERE serial = ?",
                            fromNow(CLAIM_DURATION),
                            serial);
                    return list("AND serial = ?", webhook, serial).get(0);
                }));
    }

    /** Returns empty if the webhook was removed in the meantime. */
    Optional<String> body(WebhookDelivery delivery) {
        return database.read(handle -> handle.select("SELECT body FROM deliveries WHERE serial = ?", delivery.serial())
                .mapTo(String.class)
                .findOne());
    }

    /** Marks an undecided delivery as ready to send, with this body. It keeps its position in the queue. */
    void markPending(WebhookDelivery claimed, ObjectNode body) {
        updateIfStillClaimed(
                claimed,
                "UPDATE deliveries SET state = 'pending', attempts = 0, outcome = '', due_at = made_at, body = ?",
                Json.compact(body));
    }

    void delete(WebhookDelivery claimed) {
        updateIfStillClaimed(claimed, "DELETE FROM deliveries");
    }

    void postpone(WebhookDelivery claimed, String outcome, Duration delay) {
        updateIfStillClaimed(claimed, "UPDATE deliveries SET outcome = ?, due_at = ?", outcome, fromNow(delay));
    }

    void finish(WebhookDelivery claimed, State state, String outcome) {
        database.write(transaction -> {
            updateIfStillClaimed(
                    claimed,
                    "UPDATE deliveries SET state = ?, outcome = ?, due_at = NULL, ended_at = ?",
                    EnumNames.of(state),
                    outcome,
                    now());
            return transaction.execute("DELETE FROM deliveries WHERE ended_at < ?", fromNow(RETENTION.negated()));
        });
    }

    /** Queues the failed deliveries again, and returns how many. A version's diff is computed again. */
    int retryFailed(Webhook webhook) {
        return database.write(transaction ->
                transaction.execute("""
                UPDATE deliveries SET state = CASE WHEN event = ? THEN 'undecided' ELSE 'pending' END,
                  attempts = 0, due_at = ?, ended_at = NULL
                WHERE webhook = ? AND state = 'failed'
                """, WebhookEventType.BREAKING_VERSION.eventName(), now(), webhook.name()));
    }

    /**
     * Returns the newest deliveries below this serial number, except versions that are still waiting for their
     * breaking-change check.
     */
    List<WebhookDelivery> listBefore(Webhook webhook, long serial, int size) {
        return list(
                "AND serial < ? AND (state <> 'undecided' OR outcome <> '') ORDER BY serial DESC LIMIT ?",
                webhook.name(),
                serial,
                size);
    }

    long countPending() {
        return database.read(handle -> handle.select("SELECT count(*) FROM deliveries WHERE due_at IS NOT NULL")
                .mapTo(long.class)
                .one());
    }

    private void updateIfStillClaimed(WebhookDelivery claimed, String statement, Object... values) {
        Object[] all = Stream.concat(
                        Stream.of(values),
                        Stream.of(
                                claimed.serial(),
                                RegistryDatabase.toMicros(claimed.dueAt().orElseThrow())))
                .toArray();
        database.write(transaction -> transaction.execute(statement + WHERE_STILL_CLAIMED, all));
    }

    private List<WebhookDelivery> list(String condition, Object... values) {
        return database.read(handle -> handle.select(SELECT + condition, values)
                .map((row, context) -> fromRow(row))
                .list());
    }

    private static WebhookDelivery fromRow(ResultSet row) throws SQLException {
        return new WebhookDelivery(
                row.getLong("serial"),
                row.getString("id"),
                row.getString("webhook"),
                row.getString("event"),
                row.getString("service"),
                State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getInt("attempts"),
                row.getString("outcome"),
                RegistryDatabase.fromMicros(row.getLong("made_at")),
                Optional.of(row.getLong("due_at")).filter(due -> due != 0).map(RegistryDatabase::fromMicros));
    }

    private static long now() {
        return fromNow(Duration.ZERO);
    }

    private static long fromNow(Duration time) {
        return RegistryDatabase.toMicros(Instant.now().plus(time));
    }
}
