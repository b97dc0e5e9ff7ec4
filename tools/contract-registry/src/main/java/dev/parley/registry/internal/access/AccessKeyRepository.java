package dev.parley.registry.internal.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/**
 * Creates, finds and revokes access keys. Only token hashes are stored. Every request looks up its key, so a revocation
 * takes effect immediately.
 */
public record AccessKeyRepository(RegistryDatabase database) {
    private static final int MAX_OWNER_LENGTH = 200;
    private static final String SELECT = "SELECT id, owner, scopes, services, made_at, revoked_at FROM access_keys ";

    /** A stored key, without its token. */
    public record AccessKey(AuthenticatedCaller caller, Instant createdAt, Optional<Instant> revokedAt) {}

    /** A new key, and the only copy of its token. */
    public record IssuedKey(AccessKey accessKey, String token) {}

    /** Returns the caller that owns the token, or empty if the token is unknown or revoked. */
    public Optional<AuthenticatedCaller> authenticate(String token) {
        return findOne("WHERE hash = ? AND revoked_at IS NULL", SecretTokens.hash(token))
                .map(AccessKey::caller);
    }

    public Optional<AccessKey> find(String id) {
        return id.matches("\\w+") ? findOne("WHERE id = ?", id) : Optional.empty();
    }

    /** Returns all keys, oldest first. */
    public List<AccessKey> all() {
        return database.read(handle -> handle.select(SELECT + "ORDER BY made_at, id")
                .map((row, context) -> fromRow(row))
                .list());
    }

    public IssuedKey issue(String owner, Set<AccessScope> scopes, Set<String> services, AuthenticatedCaller by) {
        return issue("parley_" + SecretTokens.random(24), owner, scopes, services, by);
    }

    /**
     * Issues a key for a token that the caller generated. If the token exists, its key is returned unchanged, so the
     * request is idempotent.
     */
    public IssuedKey issue(
            String token, String owner, Set<AccessScope> scopes, Set<String> services, AuthenticatedCaller by) {
        by.require(AccessScope.ADMIN);
        return database.write(transaction -> findOne("WHERE hash = ?", SecretTokens.hash(token))
                .map(known -> new IssuedKey(known, token))
                .orElseGet(() -> add(
                        token, new AuthenticatedCaller(SecretTokens.random(6), owner.strip(), scopes, services), by)));
    }

    /**
     * Makes sure that an admin can sign in, and returns the admin key if one was created. A given token becomes an
     * admin key unless it already exists, even if revoked. Without a token, a random key is created if the registry has
     * no keys.
     */
    public Optional<IssuedKey> bootstrap(Optional<String> token) {
        AuthenticatedCaller serveCommand = AuthenticatedCaller.trusted("parley serve");
        Set<AccessScope> admin = Set.of(AccessScope.ADMIN);
        return database.write(transaction -> {
            if (token.isEmpty()) {
                return all().isEmpty() ? Optional.of(issue("admin", admin, Set.of(), serveCommand)) : Optional.empty();
            }
            return token.filter(given ->
                            findOne("WHERE hash = ?", SecretTokens.hash(given)).isEmpty())
                    .map(given -> add(
                            given,
                            new AuthenticatedCaller(SecretTokens.random(6), "admin", admin, Set.of()),
                            serveCommand));
        });
    }

    /** Returns empty if there is no such key. Revoking a key twice has no further effect. */
    public Optional<AccessKey> revoke(String id, AuthenticatedCaller by) {
        by.require(AccessScope.ADMIN);
        return database.write(transaction -> {
            find(id).filter(key -> key.revokedAt().isEmpty()).ifPresent(key -> revoke(key.caller(), by, transaction));
            return find(id);
        });
    }

    private void revoke(AuthenticatedCaller key, AuthenticatedCaller by, Handle transaction) {
        if (key.hasScope(AccessScope.ADMIN)
                && all().stream()
                                .filter(other -> other.revokedAt().isEmpty()
                                        && other.caller().hasScope(AccessScope.ADMIN))
                                .count()
                        == 1) {
            throw new ParleyException(
                    "This is the last admin key. Without it, nobody could create keys. Create another admin key first.");
        }
        transaction.execute(
                "UPDATE access_keys SET revoked_at = ? WHERE id = ?",
                RegistryDatabase.toMicros(Instant.now()),
                key.keyId());
        new AuditLog(database).add(by, "revoke-key", "", List.of(key.keyId() + " of " + key.owner()));
    }

    private IssuedKey add(String token, AuthenticatedCaller key, AuthenticatedCaller by) {
        validate(key);
        String scopes = key.scopes().stream().sorted().map(EnumNames::of).collect(Collectors.joining(","));
        ArrayNode services = Json.array();
        new TreeSet<>(key.services()).forEach(services::add);
        return database.write(transaction -> {
            transaction.execute(
                    "INSERT INTO access_keys (id, hash, owner, scopes, services, made_at) VALUES (?, ?, ?, ?, ?, ?)",
                    key.keyId(),
                    SecretTokens.hash(token),
                    key.owner(),
                    scopes,
                    Json.compact(services),
                    RegistryDatabase.toMicros(Instant.now()));
            new AuditLog(database)
                    .add(by, "create-key", "", List.of(key.keyId() + " of " + key.owner() + ", to " + scopes));
            return new IssuedKey(find(key.keyId()).orElseThrow(), token);
        });
    }

    private static void validate(AuthenticatedCaller key) {
        if (key.owner().isEmpty()
                || key.owner().length() > MAX_OWNER_LENGTH
                || key.owner().chars().anyMatch(Character::isISOControl)) {
            throw new ParleyException("A key needs an owner: one line of at most " + MAX_OWNER_LENGTH
                    + " characters, such as a person or a pipeline.");
        }
        if (key.scopes().isEmpty()) {
            throw new ParleyException("A key needs a scope. Choose from read, record, approve, deploy and admin.");
        }
        if (key.services().stream().anyMatch(String::isBlank)) {
            throw new ParleyException(
                    "A service's name is empty. If it comes from a variable, check that the variable is set.");
        }
        if (key.hasScope(AccessScope.ADMIN) && !key.services().isEmpty()) {
            throw new ParleyException(
                    "An admin key cannot be limited to services, because it can create other keys. Give it other scopes.");
        }
    }

    private Optional<AccessKey> findOne(String where, String value) {
        return database.read(handle -> handle.select(SELECT + where, value)
                .map((row, context) -> fromRow(row))
                .findOne());
    }

    private static AccessKey fromRow(ResultSet row) throws SQLException {
        Set<AccessScope> scopes = Text.split(row.getString("scopes"), ",").stream()
                .map(AccessScope::of)
                .collect(Collectors.toUnmodifiableSet());
        Set<String> services = Json.values(Json.parse(row.getString("services")))
                .map(JsonNode::asText)
                .collect(Collectors.toUnmodifiableSet());
        long revoked = row.getLong("revoked_at");
        return new AccessKey(
                new AuthenticatedCaller(row.getString("id"), row.getString("owner"), scopes, services),
                RegistryDatabase.fromMicros(row.getLong("made_at")),
                revoked == 0 ? Optional.empty() : Optional.of(RegistryDatabase.fromMicros(revoked)));
    }
}
