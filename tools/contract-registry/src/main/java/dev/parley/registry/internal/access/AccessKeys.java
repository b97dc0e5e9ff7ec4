package dev.parley.registry.internal.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.database.Database;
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
public record AccessKeys(Database database) {
    private static final int LONGEST_OWNER = 200;
    private static final String SELECT = "SELECT id, owner, scopes, services, made_at, revoked_at FROM access_keys ";

    /** A stored key, without its token. */
    public record Entry(Caller caller, Instant createdAt, Optional<Instant> revokedAt) {}

    /** A new key, and the only copy of its token. */
    public record Issued(Entry entry, String token) {}

    /** Returns the caller that owns the token, or empty if the token is unknown or revoked. */
    public Optional<Caller> holderOf(String token) {
        return one("WHERE hash = ? AND revoked_at IS NULL", Tokens.hash(token)).map(Entry::caller);
    }

    public Optional<Entry> find(String id) {
        return id.matches("\\w+") ? one("WHERE id = ?", id) : Optional.empty();
    }

    /** Returns all keys, oldest first. */
    public List<Entry> all() {
        return database.read(handle -> handle.select(SELECT + "ORDER BY made_at, id")
                .map((row, context) -> entry(row))
                .list());
    }

    public Issued issue(String owner, Set<Scope> scopes, Set<String> services, Caller by) {
        return issue("parley_" + Tokens.random(24), owner, scopes, services, by);
    }

    /**
     * Issues a key for a token that the caller generated. If the token exists, its key is returned unchanged, so the
     * request is idempotent.
     */
    public Issued issue(String token, String owner, Set<Scope> scopes, Set<String> services, Caller by) {
        by.require(Scope.ADMIN);
        return database.write(transaction -> one("WHERE hash = ?", Tokens.hash(token))
                .map(known -> new Issued(known, token))
                .orElseGet(() -> add(token, new Caller(Tokens.random(6), owner.strip(), scopes, services), by)));
    }

    /**
     * Makes sure that an admin can sign in, and returns the admin key if one was created. A given token becomes an
     * admin key unless it already exists, even if revoked. Without a token, a random key is created if the registry has
     * no keys.
     */
    public Optional<Issued> bootstrap(Optional<String> token) {
        Caller starter = Caller.trusted("parley serve");
        Set<Scope> admin = Set.of(Scope.ADMIN);
        return database.write(transaction -> {
            if (token.isEmpty()) {
                return all().isEmpty() ? Optional.of(issue("admin", admin, Set.of(), starter)) : Optional.empty();
            }
            return token.filter(
                            given -> one("WHERE hash = ?", Tokens.hash(given)).isEmpty())
                    .map(given -> add(given, new Caller(Tokens.random(6), "admin", admin, Set.of()), starter));
        });
    }

    /** Returns empty if there is no such key. Revoking a key twice has no further effect. */
    public Optional<Entry> revoke(String id, Caller by) {
        by.require(Scope.ADMIN);
        return database.write(transaction -> {
            find(id).filter(key -> key.revokedAt().isEmpty()).ifPresent(key -> revoke(key.caller(), by, transaction));
            return find(id);
        });
    }

    private void revoke(Caller key, Caller by, Handle transaction) {
        if (key.has(Scope.ADMIN)
                && all().stream()
                                .filter(other -> other.revokedAt().isEmpty()
                                        && other.caller().has(Scope.ADMIN))
                                .count()
                        == 1) {
            throw new ParleyException(
                    "This is the last admin key. Without it, nobody could create keys. Create another admin key first.");
        }
        transaction.execute(
                "UPDATE access_keys SET revoked_at = ? WHERE id = ?", Database.micros(Instant.now()), key.keyId());
        new AuditLog(database).add(by, "revoke-key", "", List.of(key.keyId() + " of " + key.owner()));
    }

    private Issued add(String token, Caller key, Caller by) {
        check(key);
        String scopes = key.scopes().stream().sorted().map(Scope::word).collect(Collectors.joining(","));
        ArrayNode services = Json.array();
        new TreeSet<>(key.services()).forEach(services::add);
        return database.write(transaction -> {
            transaction.execute(
                    "INSERT INTO access_keys (id, hash, owner, scopes, services, made_at) VALUES (?, ?, ?, ?, ?, ?)",
                    key.keyId(),
                    Tokens.hash(token),
                    key.owner(),
                    scopes,
                    Json.compact(services),
                    Database.micros(Instant.now()));
            new AuditLog(database)
                    .add(by, "create-key", "", List.of(key.keyId() + " of " + key.owner() + ", to " + scopes));
            return new Issued(find(key.keyId()).orElseThrow(), token);
        });
    }

    private static void check(Caller key) {
        if (key.owner().isEmpty()
                || key.owner().length() > LONGEST_OWNER
                || key.owner().chars().anyMatch(Character::isISOControl)) {
            throw new ParleyException("A key needs an owner: one line of at most " + LONGEST_OWNER
                    + " characters, such as a person or a pipeline.");
        }
        if (key.scopes().isEmpty()) {
            throw new ParleyException("A key needs a scope. Choose from read, record, approve, deploy and admin.");
        }
        if (key.services().stream().anyMatch(String::isBlank)) {
            throw new ParleyException(
                    "A service's name is empty. If it comes from a variable, check that the variable is set.");
        }
        if (key.has(Scope.ADMIN) && !key.services().isEmpty()) {
            throw new ParleyException(
                    "An admin key cannot be limited to services, because it can create other keys. Give it other scopes.");
        }
    }

    private Optional<Entry> one(String where, String value) {
        return database.read(handle -> handle.select(SELECT + where, value)
                .map((row, context) -> entry(row))
                .findOne());
    }

    private static Entry entry(ResultSet row) throws SQLException {
        Set<Scope> scopes = Text.split(row.getString("scopes"), ",").stream()
                .map(Scope::of)
                .collect(Collectors.toUnmodifiableSet());
        Set<String> services = Json.values(Json.parse(row.getString("services")))
                .map(JsonNode::asText)
                .collect(Collectors.toUnmodifiableSet());
        long revoked = row.getLong("revoked_at");
        return new Entry(
                new Caller(row.getString("id"), row.getString("owner"), scopes, services),
                Database.time(row.getLong("made_at")),
                revoked == 0 ? Optional.empty() : Optional.of(Database.time(revoked)));
    }
}
