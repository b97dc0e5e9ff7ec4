package dev.parley.registry.internal.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;

/** The route that lists the audit log, newest first. */
public record AuditLogRoute(AuditLog log) {
    public HttpRoute route(RequestAuthenticator authenticator) {
        return new HttpRoute(
                "GET",
                "/api/audit",
                authenticator,
                AccessScope.ADMIN,
                request -> AdminPagination.respondNewestFirst(
                        request,
                        (id, size) -> log.before(id, request.query("service"), size),
                        AuditLog.Entry::id,
                        AuditLogRoute::toJson));
    }

    private static ObjectNode toJson(AuditLog.Entry entry) {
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
