package dev.parley.registry.internal;

import dev.parley.registry.internal.access.AccessKeys;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.Sessions;
import dev.parley.registry.internal.api.Api;
import dev.parley.registry.internal.dashboard.Dashboard;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.database.Rows;
import dev.parley.registry.internal.documents.ChangeRoute;
import dev.parley.registry.internal.documents.DocumentRoutes;
import dev.parley.registry.internal.http.KeyDoor;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Site;
import dev.parley.registry.internal.ledger.Ledger;
import dev.parley.registry.internal.operations.AuditRoute;
import dev.parley.registry.internal.operations.HealthRoutes;
import dev.parley.registry.internal.operations.KeyRoutes;
import dev.parley.registry.internal.operations.Listener;
import dev.parley.registry.internal.operations.Metrics;
import dev.parley.registry.internal.webhooks.Webhooks;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;

/**
 * A running registry. Its only in-memory state is counters, so any number of servers can share one PostgreSQL database.
 */
public final class Registry implements AutoCloseable {
    private final Options options;
    private final List<Route> routes = new ArrayList<>();
    private final Webhooks webhooks;
    private final Listener listener;

    /** Starts listening. The caller must still close the database. */
    public Registry(Database database, Options options) {
        this.options = options;
        Metrics metrics = new Metrics();
        webhooks = new Webhooks(database, options, metrics);
        Ledger ledger = new Ledger(database, List.of(webhooks.observer()));
        AccessKeys keys = new AccessKeys(database);
        KeyDoor door = new KeyDoor(keys, options.requestsPerSecond());
        routes.addAll(new DocumentRoutes(new Rows(database)).routes(door));
        routes.add(new ChangeRoute(ledger).route(door));
        routes.addAll(Api.routes(door));
        routes.addAll(new KeyRoutes(keys).routes(door));
        routes.add(new AuditRoute(new AuditLog(database)).route(door));
        routes.addAll(webhooks.routes(door));
        routes.addAll(new HealthRoutes(database).routes());
        routes.add(metrics.route(door));
        routes.addAll(Dashboard.routes(door, new Sessions(database)));
        Site site =
                new Site(routes, (caller, context) -> ledger.storeFor(caller, urlOf(context)), options.log()::fault);
        listener = new Listener(site, options, metrics);
        webhooks.start();
    }

    /** The URL on which the server listens. */
    public String url() {
        return listener.url();
    }

    public List<Route> routes() {
        return List.copyOf(routes);
    }

    /** Stops accepting requests, and returns when those in progress have finished. */
    @Override
    public void close() {
        listener.close();
        webhooks.close();
    }

    private String urlOf(Context context) {
        return options.publicUrl().orElseGet(() -> context.scheme() + "://" + context.host());
    }
}
