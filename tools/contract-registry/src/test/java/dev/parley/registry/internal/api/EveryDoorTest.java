package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.HttpRoute;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Walks every route, the dashboard's too, with each kind of key that must not get through. */
class EveryDoorTest {
    private static final Set<String> OPEN = Set.of(
            "GET /health",
            "GET /ready",
            "GET /sign-in",
            "POST /sign-in",
            "GET /static/parley.css",
            "GET /static/logo.svg",
            "GET /static/keys.js");

    /** What is no GET, and yet changes nothing of the store. */
    private static final Pattern FOR_ANY_KEY =
            Pattern.compile("POST .*/(validate|generate|diff|can-i-deploy|sign-out)");

    private CastleRegistry castles;
    private ValidRequests good;
    private List<HttpRoute> closed;

    @BeforeEach
    void start(@TempDir Path folder) {
        castles = new CastleRegistry(DatabaseEngine.SQLITE, folder);
        good = new ValidRequests(castles);
        closed = castles.server.registry.routes().stream()
                .filter(route -> !OPEN.contains(ValidRequests.nameOf(route)))
                .toList();
    }

    @AfterEach
    void stop() {
        castles.close();
    }

    @Test
    void withoutAKeyOnlyHealthReadinessAndTheSignInPageAreOpen() {
        walk(closed, request -> request, 401);
        walk(
                closed.stream().filter(route -> route.method().equals("GET")).toList(),
                request -> Request.of("HEAD", request.target()),
                401);
        for (String target : List.of("/health", "/ready")) {
            Response response = ValidatingApiClient.send(castles.server.url(), Request.of("GET", target));
            assertThat(response.status()).as(target).isEqualTo(200);
            assertThat(response.bodyText()).doesNotContain("castle-service");
        }
    }

    @Test
    void aWrongKeyOpensNothing() {
        String token = castles.server.adminToken;
        walk(closed, request -> ValidatingApiClient.withKey(request, token.substring(0, token.length() - 1)), 401);
    }

    @Test
    void aRevokedKeyOpensNothing() {
        JsonNode key = castles.expect(201, "POST", "/api/keys", "{'owner': 'former admin', 'scopes': ['admin']}");
        String token = key.path("token").asText();
        castles.expect(200, ValidatingApiClient.withKey(Request.of("GET", "/api/me"), token));
        castles.expect(200, "DELETE", "/api/keys/" + key.path("id").asText(), "");
        walk(closed, request -> ValidatingApiClient.withKey(request, token), 401);
    }

    @Test
    void aKeyWithEveryScopeButTheNeededOneIsForbidden() {
        for (AccessScope lacking :
                List.of(AccessScope.RECORD, AccessScope.APPROVE, AccessScope.DEPLOY, AccessScope.ADMIN)) {
            String token = castles.server.key("almost", EnumSet.complementOf(EnumSet.of(lacking, AccessScope.ADMIN)));
            walk(
                    closed.stream().filter(route -> needed(route) == lacking).toList(),
                    request -> ValidatingApiClient.withKey(request, token),
                    403);
        }
    }

    @Test
    void aKeyThatOnlyReadsWritesNothing() {
        String token = castles.server.key("reader", Set.of(AccessScope.READ));
        walk(
                closed.stream()
                        .filter(route -> needed(route) != AccessScope.READ)
                        .toList(),
                request -> ValidatingApiClient.withKey(request, token),
                403);
    }

    /** An environment belongs to no service. */
    @Test
    void aKeyForAnotherServiceWritesNothing() {
        String token = castles.server.key("inn CI", EnumSet.complementOf(EnumSet.of(AccessScope.ADMIN)), "inn-service");
        walk(
                closed.stream()
                        .filter(route -> needed(route) != AccessScope.READ
                                && !route.path().startsWith("/api/environments"))
                        .toList(),
                request -> ValidatingApiClient.withKey(request, token),
                403);
    }

    /** It does not ask the route, so one that claims too little is caught, and a new write must be named here. */
    private static AccessScope needed(HttpRoute route) {
        String name = ValidRequests.nameOf(route);
        if (route.path().matches("/api/(keys|audit|webhooks).*")) {
            return AccessScope.ADMIN;
        }
        if (route.method().equals("GET") || FOR_ANY_KEY.matcher(name).matches()) {
            return AccessScope.READ;
        }
        return switch (name) {
            case "PUT /api/services/{service}/versions/{version}",
                    "POST /api/fixtures",
                    "POST /api/results",
                    "POST /api/changes" -> AccessScope.RECORD;
            case "PATCH /api/fixtures/{id}", "POST /api/decisions", "POST /review" -> AccessScope.APPROVE;
            case "PUT /api/environments/{environment}", "POST /api/deployments" -> AccessScope.DEPLOY;
            default -> throw new AssertionError("Say here which scope " + name + " needs.");
        };
    }

    private void walk(List<HttpRoute> routes, UnaryOperator<Request> withKey, int status) {
        List<String> before = castles.contents();
        assertThat(routes).isNotEmpty().allSatisfy(route -> {
            Response response = ValidatingApiClient.send(castles.server.url(), withKey.apply(good.of(route)));
            assertThat(response.status())
                    .as("%s: %s", ValidRequests.nameOf(route), response.bodyText())
                    .isEqualTo(status);
            assertThat(response.bodyText()).doesNotContain("Chambord");
        });
        assertThat(castles.contents()).isEqualTo(before);
    }
}
