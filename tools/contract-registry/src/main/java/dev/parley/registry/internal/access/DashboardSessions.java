package dev.parley.registry.internal.access;

import dev.parley.registry.internal.database.RegistryDatabase;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The sessions of users who are signed in to the dashboard. They are stored in the database, so every server knows
 * them. A session ends when its key is revoked.
 */
public record DashboardSessions(RegistryDatabase database) {
    public static final Duration LIFETIME = Duration.ofHours(12);

    /** Starts a session and returns the token for its cookie. */
    public String start(AuthenticatedCaller caller) {
        String token = SecretTokens.random(24);
        Instant now = Instant.now();
        return database.write(transaction -> {
            transaction.execute("DELETE FROM sessions WHERE expires_at < ?", RegistryDatabase.toMicros(now));
            transaction.execute(
                    "INSERT INTO sessions (hash, key_id, expires_at) VALUES (?, ?, ?)",
                    SecretTokens.hash(token),
                    caller.keyId(),
                    RegistryDatabase.toMicros(now.plus(LIFETIME)));
            return token;
        });
    }

    public Optional<AuthenticatedCaller> authenticate(String token) {
        return database.read(handle -> handle.select(
                                "SELECT key_id FROM sessions WHERE hash = ? AND expires_at > ?",
                                SecretTokens.hash(token),
                                RegistryDatabase.toMicros(Instant.now()))
                        .mapTo(String.class)
                        .findOne())
                .flatMap(new AccessKeyRepository(database)::find)
                .filter(key -> key.revokedAt().isEmpty())
                .map(AccessKeyRepository.AccessKey::caller);
    }

    public void end(String token) {
        database.write(
                transaction -> transaction.execute("DELETE FROM sessions WHERE hash = ?", SecretTokens.hash(token)));
    }
}
