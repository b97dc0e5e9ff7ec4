package dev.parley.registry.internal.monitoring;

import static dev.parley.registry.internal.http.RequestAuthenticator.ANONYMOUS;

import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import java.util.List;

/** The liveness and readiness routes for a load balancer. They need no key, so they return only a status. */
public record HealthRoutes(RegistryDatabase database) {
    public List<HttpRoute> routes() {
        return List.of(
                ANONYMOUS.openRoute("GET", "/health", request -> request.respond("{\"status\":\"up\"}")),
                ANONYMOUS.openRoute("GET", "/ready", this::ready));
    }

    private void ready(AuthorizedRequest request) {
        if (!database.isReady()) {
            throw HttpProblemException.unavailable("The registry's database does not respond.");
        }
        request.respond("{\"status\":\"ready\"}");
    }
}
