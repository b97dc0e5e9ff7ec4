package dev.parley.registry.internal.api;

import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Route;
import java.util.List;

/** The routes of the REST API. */
public final class Api {
    private Api() {}

    public static List<Route> routes(Door door) {
        return List.of();
    }
}
