package dev.parley.registry.internal.operations;

import dev.parley.internal.json.Json;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
import java.util.List;

/** The liveness and readiness routes for a load balancer. They need no key, so they return only a status. */
public record HealthRoutes(Database database) {
    public List<Route> routes() {
        return List.of(
                Route.open("GET", "/health", visit -> visit.reply(Json.object().put("status", "up"))),
                Route.open("GET", "/ready", this::ready));
    }

    private void ready(Visit visit) {
        if (!database.isReady()) {
            throw new Problem(503, "unavailable", "The registry's database does not respond.");
        }
        visit.reply(Json.object().put("status", "ready"));
    }
}
