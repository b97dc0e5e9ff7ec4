package dev.parley.registry.internal.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AccessKeys;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes, lists and revokes keys. */
public record KeyRoutes(AccessKeys keys) {
    public List<Route> routes(Door door) {
        return List.of(
                new Route("GET", "/api/keys", door, Scope.ADMIN, this::list),
                new Route("POST", "/api/keys", door, Scope.ADMIN, this::create),
                new Route("DELETE", "/api/keys/{id}", door, Scope.ADMIN, this::revoke));
    }

    private void list(Visit visit) {
        Pages.ofAll(visit, keys.all(), key -> key.caller().keyId(), KeyRoutes::json);
    }

    private void create(Visit visit) {
        Members body = Members.of(visit, "owner", "scopes", "services");
        Set<Scope> scopes = body.texts("scopes").stream().map(Scope::of).collect(Collectors.toSet());
        AccessKeys.Issued key = keys.issue(body.text("owner"), scopes, body.texts("services"), visit.caller());
        visit.reply(201, json(key.entry()).put("token", key.token()));
    }

    private void revoke(Visit visit) {
        visit.reply(json(keys.revoke(visit.context().pathParam("id"), visit.caller())
                .orElseThrow(() -> Problem.notFound("No key has this id. See `parley keys list`."))));
    }

    private static ObjectNode json(AccessKeys.Entry key) {
        Caller caller = key.caller();
        ObjectNode json = Json.object().put("id", caller.keyId()).put("owner", caller.owner());
        caller.scopes().stream().sorted().map(Scope::word).forEach(json.putArray("scopes")::add);
        caller.services().stream().sorted().forEach(json.putArray("services")::add);
        return json.put("createdAt", key.createdAt().toString())
                .put("revokedAt", key.revokedAt().map(Instant::toString).orElse(null));
    }
}
