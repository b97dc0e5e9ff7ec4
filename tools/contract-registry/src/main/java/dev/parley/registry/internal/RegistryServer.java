package dev.parley.registry.internal;

import dev.parley.internal.project.ProjectContext;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.DashboardSessions;
import dev.parley.registry.internal.api.AccessKeyRoutes;
import dev.parley.registry.internal.api.RestApiRoutes;
import dev.parley.registry.internal.changes.StoreChangeProcessor;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.dashboard.DashboardRoutes;
import dev.parley.registry.internal.database.DocumentTable;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.documents.DocumentChangeRoute;
import dev.parley.registry.internal.documents.DocumentReadRoutes;
import dev.parley.registry.internal.http.AccessKeyAuthenticator;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RouteDispatcher;
import dev.parley.registry.internal.monitoring.HealthRoutes;
import dev.parley.registry.internal.monitoring.PrometheusMetrics;
import dev.parley.registry.internal.server.RegistryHttpListener;
import dev.parley.registry.internal.webhooks.WebhookService;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;

/** A running registry. It keeps only counters in memory, so many servers can share one PostgreSQL database. */
public final class RegistryServer implements AutoCloseable {
    private final List<HttpRoute> routes = new ArrayList<>();
    private final WebhookService webhooks;
    private final RegistryHttpListener listener;

    /** Starts listening. The caller must still close the database. */
    public RegistryServer(RegistryDatabase database, RegistryOptions options, ProjectContext project) {

        PrometheusMetrics metrics = new PrometheusMetrics();
        webhooks = new WebhookService(database, options, metrics, project);
        StoreChangeProcessor changes = new StoreChangeProcessor(database, List.of(webhooks.changeListener()));
        AccessKeyRepository keys = new AccessKeyRepository(database);
        AccessKeyAuthenticator auth = new AccessKeyAuthenticator(keys, options.requestsPerSecond());
        routes.addAll(new DocumentReadRoutes(new DocumentTable(database)).routes(auth));
        routes.add(new DocumentChangeRoute(changes).route(auth));
        routes.addAll(new RestApiRoutes(auth).routes());
        routes.addAll(new AccessKeyRoutes(keys, new AuditLog(database)).routes(auth));

        routes.addAll(webhooks.routes(auth));
        routes.addAll(new HealthRoutes(database).routes());
        routes.add(metrics.route(auth));
        routes.addAll(DashboardRoutes.routes(auth, new DashboardSessions(database)));
        RouteDispatcher dispatcher = new RouteDispatcher(
                routes,
                (caller, context) -> project.withStore(changes.storeFor(caller, baseUrl(options, context))),
                options.log()::error);
        listener = new RegistryHttpListener(dispatcher, options, metrics);
        webhooks.start();
    }

    /** The URL on which the server listens. */
    public String url() {
        return listener.url();
    }

    public List<HttpRoute> routes() {
        return List.copyOf(routes);
    }

    /** Stops accepting requests, and returns when those in progress have finished. */
    @Override
    public void close() {
        listener.close();
        webhooks.close();
    }

    private static String baseUrl(RegistryOptions options, Context context) {
        return options.publicUrl().orElseGet(() -> context.scheme() + "://" + context.host());
    }
}
