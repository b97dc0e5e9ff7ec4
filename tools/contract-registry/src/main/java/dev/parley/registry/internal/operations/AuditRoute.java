package dev.parley.registry.internal.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Route;

/** The route that lists the audit log, newest first. */
public record AuditRoute(AuditLog log) {
    public Route route(Door door) {
        return new Route(
                "GET",
                "/api/audit",
                door,
                Scope.ADMIN,
                visit -> Pages.newestFirst(
                        visit,
                        (id, size) -> log.before(id, visit.query("service"), size),
                        AuditLog.Entry::id,
                        AuditRoute::json));
    }

    private static ObjectNode json(AuditLog.Entry entry) {
        ObjectNode json = Json.object()
                .put("id", entry.id())
                .put("at", entry.at().toString())
                .put("keyId", entry.keyId())
                .put("owner", entry.owner())
                .put("action", entry.action())
                .put("service", entry.service());
        entry.subjects().forEach(json.putArray("subjects")::add);
        return json;
    }
}
