package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.registry.internal.Options;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.ledger.Ledger;
import dev.parley.registry.internal.operations.Metrics;
import java.util.List;

/**
 * Assembles webhook support for one server. It queues notifications immediately, and sends them after {@link #start}.
 */
public final class Webhooks implements AutoCloseable {
    private final Notices notices;
    private final WebhookRoutes routes;
    private final Courier courier;

    public Webhooks(Database database, Options options, Metrics metrics) {
        AllowedHosts hosts = new AllowedHosts(options.webhookHosts());
        Subscriptions subscriptions = new Subscriptions(database);
        Outbox outbox = new Outbox(database);
        notices = new Notices(subscriptions, outbox, options.publicUrl());
        routes = new WebhookRoutes(subscriptions, outbox, notices, hosts);
        courier = new Courier(
                outbox, new Attempts(outbox, new Sender(hosts, options.times().receiver()), options, metrics), options);
        metrics.gauge("parley_webhook_deliveries_pending", "Pending webhook deliveries, across all servers.", () ->
                (double) outbox.pending());
    }

    /** The error message omits the name, because the user may have passed a secret URL by mistake. */
    public static String checkedName(String name) {
        if (!name.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw new ParleyException(
                    "A webhook's name is up to 64 lower-case letters, digits and dashes, such as castle-ci.");
        }
        return name;
    }

    public Ledger.Observer observer() {
        return notices;
    }

    public List<Route> routes(Door door) {
        return routes.routes(door);
    }

    public void start() {
        courier.start();
    }

    @Override
    public void close() {
        courier.close();
    }
}
