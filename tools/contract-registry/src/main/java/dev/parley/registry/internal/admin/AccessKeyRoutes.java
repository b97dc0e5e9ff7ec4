package dev.parley.registry.internal.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.access.SecretTokens;
import dev.parley.registry.internal.changes.StoreConflictException;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The routes that create, list and revoke access keys. */
public record AccessKeyRoutes(AccessKeyRepository keys) {
    public List<HttpRoute> routes(RequestAuthenticator authenticator) {
        return List.of(
                new HttpRoute("GET", "/api/keys", authenticator, AccessScope.ADMIN, this::list),
                new HttpRoute("POST", "/api/keys", authenticator, AccessScope.ADMIN, this::create),
                new HttpRoute("DELETE", "/api/keys/{id}", authenticator, AccessScope.ADMIN, this::revoke));
    }

    public static String newToken() {
        return "parley_" + SecretTokens.random(24);
    }

    private void list(AuthorizedRequest request) {
        AdminPagination.respondFromList(request, keys.all(), key -> key.caller().keyId(), AccessKeyRoutes::toJson);
    }

    /** Only the token's hash is stored, so this request is idempotent only if the client generated the token. */
    private void create(AuthorizedRequest request) {
        AdminBodyReader body = AdminBodyReader.of(request, "owner", "scopes", "services", "token");
        String token = body.optionalText("token").orElseGet(AccessKeyRoutes::newToken);
        if (!token.matches("parley_[0-9a-f]{48}")) {
            throw HttpProblemException.malformed(
                    "\"token\" must be parley_ and 48 random hex digits. Leave it out to have one made.");
        }
        String owner = body.text("owner").strip();
        Set<AccessScope> scopes =
                body.texts("scopes").stream().map(AccessScope::of).collect(Collectors.toSet());
        Set<String> services = body.texts("services");
        AccessKeyRepository.AccessKey key =
                keys.issue(token, owner, scopes, services, request.caller()).accessKey();
        if (key.revokedAt().isPresent()
                || !key.caller().equals(new AuthenticatedCaller(key.caller().keyId(), owner, scopes, services))) {
            throw new StoreConflictException(
                    "This token belongs to another key, or is revoked. Make a new one for each key.");
        }
        request.respond(201, toJson(key).put("token", token));
    }

    private void revoke(AuthorizedRequest request) {
        request.respond(toJson(keys.revoke(request.context().pathParam("id"), request.caller())
                .orElseThrow(() -> HttpProblemException.notFound("No key has this id. See `parley keys list`."))));
    }

    private static ObjectNode toJson(AccessKeyRepository.AccessKey key) {
        AuthenticatedCaller caller = key.caller();
        ObjectNode json = Json.object().put("id", caller.keyId()).put("owner", caller.owner());
        caller.scopes().stream().sorted().map(EnumNames::of).forEach(json.putArray("scopes")::add);
        caller.services().stream().sorted().forEach(json.putArray("services")::add);
        return json.put("createdAt", key.createdAt().toString())
                .put("revokedAt", key.revokedAt().map(Instant::toString).orElse(null));
    }
}
