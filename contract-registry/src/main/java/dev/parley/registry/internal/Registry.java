package dev.parley.registry.internal;

import dev.parley.registry.internal.access.AccessKeys;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.database.Rows;
import dev.parley.registry.internal.documents.ChangeRoute;
import dev.parley.registry.internal.documents.DocumentRoutes;
import dev.parley.registry.internal.http.KeyDoor;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Site;
import dev.parley.registry.internal.ledger.Ledger;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;

/** A running registry. It keeps nothing of its own but its limits' counts, so any number may share one PostgreSQL. */
public final class Registry implements AutoCloseable {
    private final Options options;
    private final List<Route> routes = new ArrayList<>();
    private final Javalin server;

    /** Starts to listen. The database stays the caller's to close. */
    public Registry(Database database, Options options) {
        this.options = options;
        Ledger ledger = new Ledger(database, List.of());
        KeyDoor door = new KeyDoor(new AccessKeys(database), options.requestsPerSecond());
        routes.addAll(new DocumentRoutes(new Rows(database)).routes(door));
        routes.add(new ChangeRoute(ledger).route(door));
        Site site = new Site(
                routes, (caller, context) -> ledger.storeFor(caller, urlOf(context)), Throwable::printStackTrace);
        server = Javalin.create(site::addTo).start(options.host(), options.port());
    }

    public String url() {
        return "http://" + options.host() + ":" + server.port();
    }

    public List<Route> routes() {
        return List.copyOf(routes);
    }

    @Override
    public void close() {
        server.stop();
    }

    private static String urlOf(Context context) {
        return context.scheme() + "://" + context.host();
    }
}
