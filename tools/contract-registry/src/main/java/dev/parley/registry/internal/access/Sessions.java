package dev.parley.registry.internal.access;

import dev.parley.registry.internal.database.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The sessions of users who are signed in to the dashboard. They are stored in the database, so every server knows
 * them. A session ends when its key is revoked.
 */
public record Sessions(Database database) {
    public static final Duration LIFE = Duration.ofHours(12);

    /** Starts a session and returns the token for its cookie. */
    public String start(Caller caller) {
        String token = Tokens.random(24);
        Instant now = Instant.now();
        return database.write(transaction -> {
            transaction.execute("DELETE FROM sessions WHERE expires_at < ?", Database.micros(now));
            transaction.execute(
                    "INSERT INTO sessions (hash, key_id, expires_at) VALUES (?, ?, ?)",
                    Tokens.hash(token),
                    caller.keyId(),
                    Database.micros(now.plus(LIFE)));
            return token;
        });
    }

    public Optional<Caller> holderOf(String token) {
        return database.read(handle -> handle.select(
                                "SELECT key_id FROM sessions WHERE hash = ? AND expires_at > ?",
                                Tokens.hash(token),
                                Database.micros(Instant.now()))
                        .mapTo(String.class)
                        .findOne())
                .flatMap(new AccessKeys(database)::find)
                .filter(key -> key.revokedAt().isEmpty())
                .map(AccessKeys.Entry::caller);
    }

    public void end(String token) {
        database.write(transaction -> transaction.execute("DELETE FROM sessions WHERE hash = ?", Tokens.hash(token)));
    }
}
