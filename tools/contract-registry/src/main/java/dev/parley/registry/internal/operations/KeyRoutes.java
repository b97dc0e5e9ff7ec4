package dev.parley.registry.internal.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AccessKeys;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.access.Tokens;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
import dev.parley.registry.internal.ledger.Conflict;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The routes that create, list and revoke access keys. */
public record KeyRoutes(AccessKeys keys) {
    public List<Route> routes(Door door) {
        return List.of(
                new Route("GET", "/api/keys", door, Scope.ADMIN, this::list),
                new Route("POST", "/api/keys", door, Scope.ADMIN, this::create),
                new Route("DELETE", "/api/keys/{id}", door, Scope.ADMIN, this::revoke));
    }

    public static String newToken() {
        return "parley_" + Tokens.random(24);
    }

    private void list(Visit visit) {
        Pages.ofAll(visit, keys.all(), key -> key.caller().keyId(), KeyRoutes::json);
    }

    /** Only the token's hash is stored, so this request is idempotent only if the client generated the token. */
    private void create(Visit visit) {
        Members body = Members.of(visit, "owner", "scopes", "services", "token");
        String token = body.optionalText("token").orElseGet(KeyRoutes::newToken);
        if (!token.matches("parley_[0-9a-f]{48}")) {
            throw Problem.malformed(
                    "\"token\" must be parley_ and 48 random hex digits. Leave it out to have one made.");
        }
        String owner = body.text("owner").strip();
        Set<Scope> scopes = body.texts("scopes").stream().map(Scope::of).collect(Collectors.toSet());
        Set<String> services = body.texts("services");
        AccessKeys.Entry key =
                keys.issue(token, owner, scopes, services, visit.caller()).entry();
        if (key.revokedAt().isPresent()
                || !key.caller().equals(new Caller(key.caller().keyId(), owner, scopes, services))) {
            throw new Conflict("This token belongs to another key, or is revoked. Make a new one for each key.");
        }
        visit.reply(201, json(key).put("token", token));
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
