package dev.parley.registry.internal.monitoring;

import dev.parley.internal.json.Json;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import java.util.List;

/** The liveness and readiness routes for a load balancer. They need no key, so they return only a status. */
public record HealthRoutes(RegistryDatabase database) {
    public List<HttpRoute> routes() {
        return List.of(
                HttpRoute.anonymous(
                        "GET",
                        "/health",
                        request -> request.respond(Json.object().put("status", "up"))),
                HttpRoute.anonymous("GET", "/ready", this::ready));
    }

    private void ready(AuthorizedRequest request) {
        if (!database.isReady()) {
            throw new HttpProblemException(503, "unavailable", "The registry's database does not respond.");
        }
        request.respond(Json.object().put("status", "ready"));
    }
}
