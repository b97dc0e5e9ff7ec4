package dev.parley.registry.internal.config;

import dev.parley.registry.internal.monitoring.ServerLog;
import dev.parley.registry.internal.tls.ServerTls;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The options of a registry server.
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
    private static final ServerLog ERROR_LOG = new ServerLog(System.err::println, false);

    /** Listens on loopback, on any free port, and logs only internal errors. */
    public static final RegistryOptions LOCAL = new RegistryOptions(
            "127.0.0.1", 0, 1_000, Optional.empty(), Optional.empty(), List.of(), ERROR_LOG, Timings.DEFAULTS);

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
}
