package dev.parley.registry.internal.operations;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.Options;
import dev.parley.registry.internal.dashboard.Dashboard;
import dev.parley.registry.internal.http.Site;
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
public final class Listener implements AutoCloseable {
    /** Together with the webhooks' shutdown time, this stays within the 30 s grace period of Kubernetes. */
    private static final int DRAIN_SECONDS = 20;

    private final Options options;
    private final Optional<Certificates> certificates;
    private final Deadlines deadlines;
    private final GracefulHandler underWay = new GracefulHandler();
    private final Javalin javalin;
    private final String url;

    public Listener(Site site, Options options, Metrics metrics) {
        this.options = options;
        certificates = options.tls().map(files -> new Certificates(files, options.log()));
        deadlines = new Deadlines(options.times().client());
        underWay.setShutdownIdleTimeout(options.times().client().toMillis());
        metrics.gauge("parley_http_requests_under_way", "Requests that are in progress.", () ->
                (double) underWay.getCurrentRequestCount());
        javalin = Javalin.create(config -> {
            site.addTo(config);
            Dashboard.addTo(config);
            config.jetty.addConnector(this::connector);
            config.jetty.modifyServer(server -> {
                server.insertHandler(underWay);
                server.insertHandler(deadlines);
                server.setRequestLog(new Traffic(options.log(), metrics));
            });
        });
        start();
        url = (certificates.isPresent() ? "https://" : "http://") + hostInUrl() + ":" + javalin.port();
        certificates.ifPresent(
                own -> own.watch(server().getScheduler(), options.times().renewal()));
    }

    public String url() {
        return url;
    }

    /**
     * Does not use Jetty's graceful stop, which also waits for idle connections and aborts a request that pauses for a
     * second.
     */
    @Override
    public void close() {
        Future<?> answered = underWay.shutdown();
        Stream.of(server().getConnectors()).forEach(connector -> ((ServerConnector) connector).close());
        try {
            answered.get(DRAIN_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            options.log().add("stopping: cut off " + Text.count(underWay.getCurrentRequestCount(), "request"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        javalin.stop();
    }

    private ServerConnector connector(Server server, HttpConfiguration http) {
        HttpConnectionFactory connections = new HttpConnectionFactory(http);
        deadlines.watch(connections);
        // Health probes and proxies connect by IP address, which the certificate may not list.
        certificates.ifPresent(own -> http.addCustomizer(new SecureRequestCustomizer(false)));
        ServerConnector connector =
                new ServerConnector(server, certificates.map(own -> own.factory).orElse(null), connections);
        connector.setHost(options.host());
        connector.setPort(options.port());
        connector.setIdleTimeout(options.times().client().toMillis());
        return connector;
    }

    private void start() {
        try {
            javalin.start();
        } catch (JavalinException e) {
            javalin.stop();
            Throwable root = Log.rootOf(e);
            String cause = Objects.toString(root.getMessage(), "the name is unknown");
            throw new ParleyException(
                    root instanceof BindException && cause.contains("in use")
                            ? "Port " + options.port() + " on " + options.host()
                                    + " is in use. Stop what listens there, or give another --port."
                            : "Cannot listen on port " + options.port() + " of " + options.host() + ": " + cause
                                    + ". Check --host and --port.",
                    e);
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
