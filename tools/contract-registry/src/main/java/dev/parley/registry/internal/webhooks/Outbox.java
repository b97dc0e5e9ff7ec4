package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.webhooks.Delivery.State;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The SQL table of webhook deliveries, which all servers process together. */
record Outbox(Database database) {
    /** Much longer than an attempt can take. If a server dies, another one takes over its delivery after this time. */
    private static final Duration CLAIM = Duration.ofMinutes(1);

    private static final Duration KEPT = Duration.ofDays(30);
    private static final String SELECT =
            "SELECT serial, id, webhook, event, service, state, attempts, outcome, made_at, due_at FROM deliveries WHERE webhook = ? ";

    /** A server must not update a delivery after its claim expired and another server took over. */
    private static final String STILL_MINE = " WHERE serial = ? AND due_at = ?";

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
                        state.word(),
                        now(),
                        now(),
                        Json.compact(body)))
                > 0;
    }

    List<String> webhooksWithWork() {
        return database.read(handle -> handle.select(
                        "SELECT name FROM webhooks WHERE EXISTS (SELECT 1 FROM deliveries WHERE webhook = name AND due_at <= ?)",
                        now())
                .mapTo(String.class)
                .list());
    }

    /** Claims the delivery that has been due the longest, and counts an attempt. */
    Optional<Delivery> claim(String webhook) {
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
                            fromNow(CLAIM),
                            serial);
                    return list("AND serial = ?", webhook, serial).get(0);
                }));
    }

    /** Returns empty if the webhook was removed in the meantime. */
    Optional<String> body(Delivery delivery) {
        return database.read(handle -> handle.select("SELECT body FROM deliveries WHERE serial = ?", delivery.serial())
                .mapTo(String.class)
                .findOne());
    }

    /** Marks an undecided delivery as ready to send, with this body. It keeps its position in the queue. */
    void confirm(Delivery claimed, ObjectNode body) {
        settle(
                claimed,
                "UPDATE deliveries SET state = 'pending', attempts = 0, outcome = '', due_at = made_at, body = ?",
                Json.compact(body));
    }

    void drop(Delivery claimed) {
        settle(claimed, "DELETE FROM deliveries");
    }

    void postpone(Delivery claimed, String outcome, Duration pause) {
        settle(claimed, "UPDATE deliveries SET outcome = ?, due_at = ?", outcome, fromNow(pause));
    }

    void end(Delivery claimed, State state, String outcome) {
        database.write(transaction -> {
            settle(
                    claimed,
                    "UPDATE deliveries SET state = ?, outcome = ?, due_at = NULL, ended_at = ?",
                    state.word(),
                    outcome,
                    now());
            return transaction.execute("DELETE FROM deliveries WHERE ended_at < ?", fromNow(KEPT.negated()));
        });
    }

    /** Queues the failed deliveries again, and returns how many. A version's diff is computed again. */
    int retry(Webhook webhook) {
        return database.write(
                transaction -> transaction.execute("""
                UPDATE deliveries SET state = CASE WHEN event = ? THEN 'undecided' ELSE 'pending' END,
                  attempts = 0, due_at = ?, ended_at = NULL
                WHERE webhook = ? AND state = 'failed'
                """, Topic.BREAKING_VERSION.word(), now(), webhook.name()));
    }

    /**
     * Returns the newest deliveries below this serial number, except versions that are still waiting for their
     * breaking-change check.
     */
    List<Delivery> before(Webhook webhook, long serial, int size) {
        return list(
                "AND serial < ? AND (state <> 'undecided' OR outcome <> '') ORDER BY serial DESC LIMIT ?",
                webhook.name(),
                serial,
                size);
    }

    long pending() {
        return database.read(handle -> handle.select("SELECT count(*) FROM deliveries WHERE due_at IS NOT NULL")
                .mapTo(long.class)
                .one());
    }

    private void settle(Delivery claimed, String statement, Object... values) {
        Object[] all = Stream.concat(
                        Stream.of(values),
                        Stream.of(
                                claimed.serial(),
                                Database.micros(claimed.dueAt().orElseThrow())))
                .toArray();
        database.write(transaction -> transaction.execute(statement + STILL_MINE, all));
    }

    private List<Delivery> list(String condition, Object... values) {
        return database.read(handle -> handle.select(SELECT + condition, values)
                .map((row, context) -> delivery(row))
                .list());
    }

    private static Delivery delivery(ResultSet row) throws SQLException {
        return new Delivery(
                row.getLong("serial"),
                row.getString("id"),
                row.getString("webhook"),
                row.getString("event"),
                row.getString("service"),
                State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getInt("attempts"),
                row.getString("outcome"),
                Database.time(row.getLong("made_at")),
                Optional.of(row.getLong("due_at")).filter(due -> due != 0).map(Database::time));
    }

    private static long now() {
        return fromNow(Duration.ZERO);
    }

    private static long fromNow(Duration time) {
        return Database.micros(Instant.now().plus(time));
    }
}
