package dev.parley.registry.internal.config;

import dev.parley.registry.internal.monitoring.ServerLog;
import dev.parley.registry.internal.tls.ServerTls;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The options of a registry server. Start from {@link #LOCAL} and use the {@code with} methods.
 *
 * @param port 0 for any free port
 * @param requestsPerSecond the average rate limit for each access key
 * @param publicUrl the URL that users open, if the server is behind a proxy
 * @param webhookHosts the hosts that webhooks may call, each with its port unless that is the scheme's default
 */
public record RegistryOptions(
        String host,
        int port,
        int requestsPerSecond,
        Optional<String> publicUrl,
        Optional<ServerTls> tls,
        List<String> webhookHosts,
        ServerLog log,
        Timings timings) {
    /** Listens on loopback, on any free port, and logs only internal errors. */
    public static final RegistryOptions LOCAL = new RegistryOptions("127.0.0.1", 0, 1_000);

    /**
     * Timeouts and intervals, which tests shorten.
     *
     * @param clientTimeout how long to wait for a request's headers, and the idle timeout
     * @param receiverTimeout how long to wait for a webhook receiver's response
     * @param firstRetryDelay the delay after a delivery's first failure
     * @param tlsReloadInterval the interval between checks for changed TLS files
     */
    public record Timings(
            Duration clientTimeout, Duration receiverTimeout, Duration firstRetryDelay, Duration tlsReloadInterval) {
        public static final Timings DEFAULTS = new Timings(
                Duration.ofSeconds(30), Duration.ofSeconds(10), Duration.ofSeconds(5), Duration.ofMinutes(1));
    }

    public RegistryOptions(String host, int port, int requestsPerSecond) {
        this(
                host,
                port,
                requestsPerSecond,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                new ServerLog(System.err::println, false),
                Timings.DEFAULTS);
    }

    public RegistryOptions withPort(int value) {
        return new RegistryOptions(host, value, requestsPerSecond, publicUrl, tls, webhookHosts, log, timings);
    }

    public RegistryOptions withRequestsPerSecond(int value) {
        return new RegistryOptions(host, port, value, publicUrl, tls, webhookHosts, log, timings);
    }

    public RegistryOptions withPublicUrl(String url) {
        return new RegistryOptions(host, port, requestsPerSecond, Optional.of(url), tls, webhookHosts, log, timings);
    }

    public RegistryOptions withTls(ServerTls files) {
        return new RegistryOptions(
                host, port, requestsPerSecond, publicUrl, Optional.of(files), webhookHosts, log, timings);
    }

    public RegistryOptions withWebhookHosts(List<String> hosts) {
        return new RegistryOptions(host, port, requestsPerSecond, publicUrl, tls, hosts, log, timings);
    }

    /** Sends every log line to {@code lines}, including one for each request. */
    public RegistryOptions withLog(Consumer<String> lines) {
        return new RegistryOptions(
                host, port, requestsPerSecond, publicUrl, tls, webhookHosts, new ServerLog(lines, true), timings);
    }

    public RegistryOptions withTimings(Timings value) {
        return new RegistryOptions(host, port, requestsPerSecond, publicUrl, tls, webhookHosts, log, value);
    }
}
