package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessKeyRepository.AccessKey;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.access.SecretTokens;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.PaginatedJsonBuilder;
import dev.parley.registry.internal.http.RequestAuthenticator;
import dev.parley.tasks.internal.StoreConflictException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The routes that create, list and revoke access keys, and list what the keys did. */
public record AccessKeyRoutes(AccessKeyRepository keys, AuditLog log) {
    public List<HttpRoute> routes(RequestAuthenticator auth) {
        return List.of(
                auth.json("GET", "/api/keys", AccessScope.ADMIN, this::list),
                auth.json("POST", "/api/keys", AccessScope.ADMIN, this::create),
                auth.json("DELETE", "/api/keys/{id}", AccessScope.ADMIN, this::revoke),
                auth.json("GET", "/api/audit", AccessScope.ADMIN, this::audit));
    }

    private JsonNode list(AuthorizedRequest request) {
        return PaginatedJsonBuilder.ofNamed(
                request, keys.all(), key -> key.caller().keyId(), AccessKey::toJson);
    }

    /** Only the token's hash is stored, so this request is idempotent only if the client generated the token. */
    private JsonNode create(AuthorizedRequest request) {
        JsonBodyReader body = JsonBodyReader.of(request.body(), "owner", "scopes", "services", "token");
        String token = body.object().has("token") ? body.line("token") : SecretTokens.newAccessKey();
        if (!token.matches("parley_[0-9a-f]{48}")) {
            throw body.invalid("token", "parley_ and 48 random hex digits. Leave it out to have one made");
        }
        String owner = body.line("owner").strip();
        Set<AccessScope> scopes =
                body.lines("scopes").stream().map(AccessScope::of).collect(Collectors.toSet());
        Set<String> services = body.lines("services");
        AccessKey key =
                keys.issue(token, owner, scopes, services, request.caller()).accessKey();
        AuthenticatedCaller requested = new AuthenticatedCaller(key.caller().keyId(), owner, scopes, services);
        if (key.revokedAt().isPresent() || !key.caller().equals(requested)) {
            throw new StoreConflictException(
                    "This token belongs to another key, or is revoked. Make a new one for each key.");
        }
        request.context().status(201);
        return key.toJson().put("token", token);
    }

    private JsonNode revoke(AuthorizedRequest request) {
        return keys.revoke(request.context().pathParam("id"), request.caller())
                .map(AccessKey::toJson)
                .orElseThrow(() -> HttpProblemException.notFound("No key has this id. See `parley keys list`."));
    }

    private JsonNode audit(AuthorizedRequest request) {
        PaginatedJsonBuilder.RowSource<ObjectNode> entries =
                (id, size) -> log.before(id, request.query("service"), size);
        return PaginatedJsonBuilder.ofRows(
                request, entries, entry -> entry.path("id").asLong(), entry -> entry);
    }
}
