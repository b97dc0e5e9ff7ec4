package dev.parley.registry.internal.access;

import dev.parley.registry.internal.database.RegistryDatabase;
import java.time.Duration;
import java.util.Optional;

/** The dashboard's sessions. They are in the database, so every server knows them. Revoking a key ends its sessions. */
public record DashboardSessions(RegistryDatabase database) {
    public static final Duration LIFETIME = Duration.ofHours(12);

    /** Starts a session and returns the token for its cookie. */
    public String start(AuthenticatedCaller caller) {
        String token = SecretTokens.random(24);
        database.execute("DELETE FROM sessions WHERE expires_at < ?", database.now());
        String sql = "INSERT INTO sessions (hash, key_id, expires_at) VALUES (?, ?, ?)";
        database.execute(
                sql, SecretTokens.hash(token), caller.keyId(), database.now().plus(LIFETIME));
        return token;
    }

    public Optional<AuthenticatedCaller> authenticate(String token) {
        String sql = "SELECT key_id FROM sessions WHERE hash = ? AND expires_at > ?";
        return database.findOne(row -> row.getString(1), sql, SecretTokens.hash(token), database.now())
                .flatMap(new AccessKeyRepository(database)::find)
                .filter(key -> key.revokedAt().isEmpty())
                .map(AccessKeyRepository.AccessKey::caller);
    }

    public void end(String token) {
        database.execute("DELETE FROM sessions WHERE hash = ?", SecretTokens.hash(token));
    }
}
