package dev.parley.registry.internal.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Creates, finds and revokes access keys. It stores only token hashes and caches nothing, so revoking is immediate. */
public record AccessKeyRepository(RegistryDatabase database) {
    private static final int MAX_OWNER_LENGTH = 200;
    private static final String SELECT = "SELECT id, owner, scopes, services, made_at, revoked_at FROM access_keys ";

    /** A stored key, without its token. */
    public record AccessKey(AuthenticatedCaller caller, Instant createdAt, Optional<Instant> revokedAt) {
        public ObjectNode toJson() {
            String revoked = revokedAt.map(Instant::toString).orElse(null);
            return caller.toJson().put("createdAt", createdAt.toString()).put("revokedAt", revoked);
        }

        private boolean isActiveAdmin() {
            return revokedAt.isEmpty() && caller.hasScope(AccessScope.ADMIN);
        }
    }

    /** A new key, and the only copy of its token. */
    public record IssuedKey(AccessKey accessKey, String token) {}

    /** Returns the caller that owns the token, or empty if the token is unknown or revoked. */
    public Optional<AuthenticatedCaller> authenticate(String token) {
        return findByToken(token).filter(key -> key.revokedAt().isEmpty()).map(AccessKey::caller);
    }

    public Optional<AccessKey> find(String id) {
        return id.matches("\\w+") ? database.findOne(this::fromRow, SELECT + "WHERE id = ?", id) : Optional.empty();
    }

    /** Returns all keys, oldest first. */
    public List<AccessKey> all() {
        return database.list(this::fromRow, SELECT + "ORDER BY made_at, id");
    }

    public IssuedKey issue(String owner, Set<AccessScope> scopes, Set<String> services, AuthenticatedCaller by) {
        return issue(SecretTokens.newAccessKey(), owner, scopes, services, by);
    }

    /** Issues a key for the caller's own token. If the token exists, returns its key, so a retry is safe. */
    public IssuedKey issue(
            String token, String owner, Set<AccessScope> scopes, Set<String> services, AuthenticatedCaller by) {
        by.require(AccessScope.ADMIN);
        return database.write(transaction -> {
            AuthenticatedCaller key = new AuthenticatedCaller(SecretTokens.random(6), owner.strip(), scopes, services);
            return new IssuedKey(findByToken(token).orElseGet(() -> add(token, key, by)), token);
        });
    }

    /**
     * Makes sure that an admin can sign in, and returns the admin key if one was created. A given token becomes an
     * admin key unless it already exists, even if revoked. Without a token, a random key is created if the registry has
     * no keys.
     */
    public Optional<IssuedKey> bootstrap(Optional<String> token) {
        AuthenticatedCaller by = AuthenticatedCaller.trusted("parley serve");
        return database.write(transaction -> token.or(
                        () -> all().isEmpty() ? Optional.of(SecretTokens.newAccessKey()) : Optional.empty())
                .filter(chosen -> findByToken(chosen).isEmpty())
                .map(chosen -> issue(chosen, "admin", Set.of(AccessScope.ADMIN), Set.of(), by)));
    }

    /** Returns empty if there is no such key. Revoking a key twice has no further effect. */
    public Optional<AccessKey> revoke(String id, AuthenticatedCaller by) {
        by.require(AccessScope.ADMIN);
        return database.write(transaction -> {
            find(id).filter(key -> key.revokedAt().isEmpty()).ifPresent(key -> revoke(key, by));
            return find(id);
        });
    }

    private void revoke(AccessKey key, AuthenticatedCaller by) {
        if (key.isActiveAdmin()
                && all().stream().filter(AccessKey::isActiveAdmin).count() == 1) {
            throw new ParleyException(
                    "This is the last admin key. Without it, nobody could create keys. Create another admin key first.");
        }
        String id = key.caller().keyId();
        database.execute("UPDATE access_keys SET revoked_at = ? WHERE id = ?", database.now(), id);
        new AuditLog(database)
                .add(by, "revoke-key", "", List.of(id + " of " + key.caller().owner()));
    }

    private AccessKey add(String token, AuthenticatedCaller key, AuthenticatedCaller by) {
        validate(key);
        String scopes = key.scopes().stream().sorted().map(EnumNames::of).collect(Collectors.joining(","));
        List<String> services = key.services().stream().sorted().toList();
        String sql = "INSERT INTO access_keys (id, hash, owner, scopes, services, made_at) VALUES (?, ?, ?, ?, ?, ?)";
        database.execute(sql, key.keyId(), SecretTokens.hash(token), key.owner(), scopes, services, database.now());
        new AuditLog(database)
                .add(by, "create-key", "", List.of(key.keyId() + " of " + key.owner() + ", to " + scopes));
        return find(key.keyId()).orElseThrow();
    }

    private static void validate(AuthenticatedCaller key) {
        String owner = key.owner();
        if (owner.isEmpty()
                || owner.length() > MAX_OWNER_LENGTH
                || owner.chars().anyMatch(Character::isISOControl)) {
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

    private Optional<AccessKey> findByToken(String token) {
        return database.findOne(this::fromRow, SELECT + "WHERE hash = ?", SecretTokens.hash(token));
    }

    private AccessKey fromRow(ResultSet row) throws SQLException {
        List<String> names = Text.split(row.getString("scopes"), ",");
        Set<AccessScope> scopes = Set.copyOf(names.stream().map(AccessScope::of).toList());
        Set<String> services =
                Set.copyOf(RegistryDatabase.texts(row, "services").toList());
        return new AccessKey(
                new AuthenticatedCaller(row.getString("id"), row.getString("owner"), scopes, services),
                RegistryDatabase.time(row, "made_at"),
                RegistryDatabase.optionalTime(row, "revoked_at"));
    }
}
