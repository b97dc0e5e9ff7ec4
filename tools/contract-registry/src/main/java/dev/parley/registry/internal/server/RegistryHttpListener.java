package dev.parley.registry.internal.server;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.dashboard.DashboardRoutes;
import dev.parley.registry.internal.http.RouteDispatcher;
import dev.parley.registry.internal.monitoring.PrometheusMetrics;
import dev.parley.registry.internal.monitoring.RequestLogger;
import dev.parley.registry.internal.monitoring.ServerLog;
import io.javalin.Javalin;
import io.javalin.util.JavalinException;
import java.net.BindException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** Opens the registry's port, serves it with Jetty, and shuts it down gracefully. */
public final class RegistryHttpListener implements AutoCloseable {
    /** Together with the webhooks' shutdown time, this stays within the 30 s grace period of Kubernetes. */
    private static final int DRAIN_SECONDS = 20;

    private final RegistryOptions options;
    private final Optional<TlsCertificateReloader> certificates;
    private final SlowClientHandler slowClients;
    private final GracefulHandler graceful = new GracefulHandler();
    private final Javalin javalin;
    private final String url;

    public RegistryHttpListener(RouteDispatcher dispatcher, RegistryOptions options, PrometheusMetrics metrics) {
        this.options = options;
        certificates = options.tls().map(files -> new TlsCertificateReloader(files, options.log()));
        slowClients = new SlowClientHandler(options.timings().clientTimeout());
        graceful.setShutdownIdleTimeout(options.timings().clientTimeout().toMillis());
        metrics.gauge(
                "parley_http_requests_under_way", "Requests that are in progress.", graceful::getCurrentRequestCount);
        javalin = Javalin.create(config -> {
            dispatcher.addTo(config);
            DashboardRoutes.addNotFoundPage(config);
            config.jetty.addConnector(this::createConnector);
            config.jetty.modifyServer(server -> {
                server.insertHandler(graceful);
                server.insertHandler(slowClients);
                server.setRequestLog(new RequestLogger(options.log(), metrics));
            });
        });
        start();
        url = (certificates.isPresent() ? "https://" : "http://") + hostInUrl() + ":" + javalin.port();
        certificates.ifPresent(reloader ->
                reloader.watch(server().getScheduler(), options.timings().tlsReloadInterval()));
    }

    public String url() {
        return url;
    }

    /** Jetty's graceful stop would also wait for idle connections, and abort a request that pauses for a second. */
    @Override
    public void close() {
        Future<?> finished = graceful.shutdown();
        Stream.of(server().getConnectors()).forEach(connector -> ((ServerConnector) connector).close());
        try {
            finished.get(DRAIN_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            options.log().info("stopping: cut off " + Text.count(graceful.getCurrentRequestCount(), "request"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        javalin.stop();
    }

    private ServerConnector createConnector(Server server, HttpConfiguration http) {
        HttpConnectionFactory connections = new HttpConnectionFactory(http);
        slowClients.watch(connections);
        // Health probes and proxies connect by IP address, which the certificate may not list.
        certificates.ifPresent(reloader -> http.addCustomizer(new SecureRequestCustomizer(false)));
        ServerConnector connector = new ServerConnector(
                server, certificates.map(reloader -> reloader.factory).orElse(null), connections);
        connector.setHost(options.host());
        connector.setPort(options.port());
        connector.setIdleTimeout(options.timings().clientTimeout().toMillis());
        return connector;
    }

    private void start() {
        try {
            javalin.start();
        } catch (JavalinException e) {
            javalin.stop();
            Throwable root = ServerLog.rootCause(e);
            String cause = Objects.toString(root.getMessage(), "the name is unknown");
            String message = root instanceof BindException && cause.contains("in use")
                    ? "Port " + options.port() + " on " + options.host()
                            + " is in use. Stop what listens there, or give another with the option \"port\"."
                    : "Cannot listen on port " + options.port() + " of " + options.host() + ": " + cause
                            + ". Check the option \"host\" and the option \"port\".";
            throw new ParleyException(message, e);
        }
    }

    private Server server() {
        return javalin.jettyServer().server();
    }

    private String hostInUrl() {
        String host = options.host();
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }
}
