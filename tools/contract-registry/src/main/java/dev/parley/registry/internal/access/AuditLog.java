package dev.parley.registry.internal.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Records who changed what. An entry is written in the same transaction as its change, and is never edited or removed.
 */
public record AuditLog(RegistryDatabase database) {

    /**
     * One logged action.
     *
     * @param service the service's name as encoded in a document address; empty if the action concerns no service
     * @param subjects what the action affected, such as document paths
     */
    public record Entry(
            long id, Instant at, String keyId, String owner, String action, String service, List<String> subjects) {}

    /** Must be called inside the {@link RegistryDatabase#write} of the change that it logs. */
    public void add(AuthenticatedCaller by, String action, String service, List<String> subjects) {
        ArrayNode list = Json.array();
        subjects.forEach(list::add);
        database.read(transaction -> transaction.execute(
                "INSERT INTO audit (made_at, key_id, owner, action, service, subjects) VALUES (?, ?, ?, ?, ?, ?)",
                RegistryDatabase.toMicros(Instant.now()),
                by.keyId(),
                by.owner(),
                action,
                service,
                Json.compact(list)));
    }

    /** The newest entries whose ids are below {@code id}. */
    public List<Entry> before(long id, Optional<String> service, int size) {
        return database.read(handle -> handle.createQuery(
                        "SELECT id, made_at, key_id, owner, action, service, subjects FROM audit WHERE id < :id"
                                + (service.isPresent() ? " AND service = :service" : "")
                                + " ORDER BY id DESC LIMIT :size")
                .bind("id", id)
                .bind("size", size)
                .bindMap(service.map(name -> Map.of("service", SafeFileNames.of(name)))
                        .orElse(Map.of()))
                .map((row, context) -> new Entry(
                        row.getLong("id"),
                        RegistryDatabase.fromMicros(row.getLong("made_at")),
                        row.getString("key_id"),
                        row.getString("owner"),
                        row.getString("action"),
                        row.getString("service"),
                        Json.values(Json.parse(row.getString("subjects")))
                                .map(JsonNode::asText)
                                .toList()))
                .list());
    }
}
