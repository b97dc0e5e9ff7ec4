package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.changes.StoreChangeProcessor;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.database.SqlStore;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import dev.parley.registry.internal.monitoring.PrometheusMetrics;
import java.util.List;

/** Assembles webhook support for one server. It queues notifications at once, and sends them after {@link #start}. */
public final class WebhookService implements AutoCloseable {
    private final WebhookNotifier notifier;
    private final WebhookRoutes routes;
    private final WebhookDispatcher dispatcher;

    public WebhookService(
            RegistryDatabase database, RegistryOptions options, PrometheusMetrics metrics, ProjectContext project) {
        WebhookHostAllowlist hosts = new WebhookHostAllowlist(options.webhookHosts());
        WebhookRepository repository = new WebhookRepository(database);
        WebhookOutbox outbox = new WebhookOutbox(database);
        notifier = new WebhookNotifier(repository, outbox, options.publicUrl());
        routes = new WebhookRoutes(repository, outbox, notifier, hosts);
        WebhookHttpSender sender =
                new WebhookHttpSender(hosts, options.timings().receiverTimeout());
        Store store = new SqlStore(database, options.publicUrl().orElse(""));
        BreakingVersionDetector detector = new BreakingVersionDetector(project.withStore(store));
        dispatcher = new WebhookDispatcher(new DeliveryAttemptRunner(outbox, sender, detector, options, metrics));
        String help = "Pending webhook deliveries, across all servers.";
        metrics.gauge("parley_webhook_deliveries_pending", help, outbox::countPending);
    }

    /** The error message omits the name, because the user may have passed a secret URL by mistake. */
    public static String validateName(String name) {
        if (!name.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw new ParleyException(
                    "A webhook's name is up to 64 lower-case letters, digits and dashes, such as castle-ci.");
        }
        return name;
    }

    public StoreChangeProcessor.ChangeListener changeListener() {
        return notifier;
    }

    public List<HttpRoute> routes(RequestAuthenticator authenticator) {
        return routes.routes(authenticator);
    }

    public void start() {
        dispatcher.start();
    }

    @Override
    public void close() {
        dispatcher.close();
    }
}
