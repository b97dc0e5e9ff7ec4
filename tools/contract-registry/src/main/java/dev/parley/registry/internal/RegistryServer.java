package dev.parley.registry.internal;

import dev.parley.internal.project.ProjectContext;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.DashboardSessions;
import dev.parley.registry.internal.admin.AccessKeyRoutes;
import dev.parley.registry.internal.admin.AuditLogRoute;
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

/**
 * A running registry. Its only in-memory state is counters, so any number of servers can share one PostgreSQL database.
 */
public final class RegistryServer implements AutoCloseable {
    private final RegistryOptions options;
    private final List<HttpRoute> routes = new ArrayList<>();
    private final WebhookService webhooks;
    private final RegistryHttpListener listener;

    /** Starts listening. The caller must still close the database. */
    public RegistryServer(RegistryDatabase database, RegistryOptions options, ProjectContext project) {
        this.options = options;
        PrometheusMetrics metrics = new PrometheusMetrics();
        webhooks = new WebhookService(database, options, metrics);
        StoreChangeProcessor changeProcessor = new StoreChangeProcessor(database, List.of(webhooks.changeListener()));
        AccessKeyRepository keys = new AccessKeyRepository(database);
        AccessKeyAuthenticator authenticator = new AccessKeyAuthenticator(keys, options.requestsPerSecond());
        routes.addAll(new DocumentReadRoutes(new DocumentTable(database)).routes(authenticator));
        routes.add(new DocumentChangeRoute(changeProcessor).route(authenticator));
        routes.addAll(RestApiRoutes.routes(authenticator));
        routes.addAll(new AccessKeyRoutes(keys).routes(authenticator));
        routes.add(new AuditLogRoute(new AuditLog(database)).route(authenticator));
        routes.addAll(webhooks.routes(authenticator));
        routes.addAll(new HealthRoutes(database).routes());
        routes.add(metrics.route(authenticator));
        routes.addAll(DashboardRoutes.routes(authenticator, new DashboardSessions(database)));
        RouteDispatcher dispatcher = new RouteDispatcher(
                routes,
                (caller, context) -> project.withStore(changeProcessor.storeFor(caller, baseUrl(context))),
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

    private String baseUrl(Context context) {
        return options.publicUrl().orElseGet(() -> context.scheme() + "://" + context.host());
    }
}
