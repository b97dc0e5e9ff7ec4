package dev.parley.registry.internal.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Records who changed what. An entry is written in the transaction of its change, and is never edited or removed. */
public record AuditLog(RegistryDatabase database) {
    /**
     * Must be called inside the {@link RegistryDatabase#write} of the change that it logs.
     *
     * @param service as encoded in a document address; empty if the action concerns no service
     * @param subjects what the action affected, such as document paths
     */
    public void add(AuthenticatedCaller by, String action, String service, List<String> subjects) {
        String sql = "INSERT INTO audit (made_at, key_id, owner, action, service, subjects) VALUES (?, ?, ?, ?, ?, ?)";
        database.execute(sql, database.now(), by.keyId(), by.owner(), action, service, subjects);
    }

    /** The newest entries whose ids are below {@code id}, as the API shows them. */
    public List<ObjectNode> before(long id, Optional<String> service, int size) {
        String select = "SELECT id, made_at, key_id, owner, action, service, subjects FROM audit WHERE id < ? ";
        String order = "ORDER BY id DESC LIMIT ?";
        return service.map(SafeFileNames::of)
                .map(name -> database.list(AuditLog::toJson, select + "AND service = ? " + order, id, name, size))
                .orElseGet(() -> database.list(AuditLog::toJson, select + order, id, size));
    }

    private static ObjectNode toJson(ResultSet row) throws SQLException {
        return Json.object()
                .put("id", row.getLong("id"))
                .put("at", RegistryDatabase.time(row, "made_at").toString())
                .put("keyId", row.getString("key_id"))
                .put("owner", row.getString("owner"))
                .put("action", row.getString("action"))
                .put("service", row.getString("service"))
                .set("subjects", Json.parse(row.getString("subjects")));
    }
}
