package dev.parley.registry.internal;

import dev.parley.internal.tls.ServerTls;
import dev.parley.registry.internal.operations.Log;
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
public record Options(
        String host,
        int port,
        int requestsPerSecond,
        Optional<String> publicUrl,
        Optional<ServerTls> tls,
        List<String> webhookHosts,
        Log log,
        Times times) {
    /** Listens on loopback, on any free port, and logs only internal errors. */
    public static final Options LOCAL = new Options("127.0.0.1", 0, 1_000);

    /**
     * Timeouts and intervals, which tests shorten.
     *
     * @param client how long to wait for a request's headers, and the idle timeout
     * @param receiver how long to wait for a webhook receiver's response
     * @param firstRetry the delay after a delivery's first failure
     * @param renewal the interval between checks for changed TLS files
     */
    public record Times(Duration client, Duration receiver, Duration firstRetry, Duration renewal) {
        public static final Times USUAL =
                new Times(Duration.ofSeconds(30), Duration.ofSeconds(10), Duration.ofSeconds(5), Duration.ofMinutes(1));
    }

    public Options(String host, int port, int requestsPerSecond) {
        this(
                host,
                port,
                requestsPerSecond,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                new Log(System.err::println, false),
                Times.USUAL);
    }

    public Options withPort(int other) {
        return new Options(host, other, requestsPerSecond, publicUrl, tls, webhookHosts, log, times);
    }

    public Options withRequestsPerSecond(int other) {
        return new Options(host, port, other, publicUrl, tls, webhookHosts, log, times);
    }

    public Options withPublicUrl(String url) {
        return new Options(host, port, requestsPerSecond, Optional.of(url), tls, webhookHosts, log, times);
    }

    public Options withTls(ServerTls files) {
        return new Options(host, port, requestsPerSecond, publicUrl, Optional.of(files), webhookHosts, log, times);
    }

    public Options withWebhookHosts(List<String> hosts) {
        return new Options(host, port, requestsPerSecond, publicUrl, tls, hosts, log, times);
    }

    /** Sends every log line to {@code lines}, including one for each request. */
    public Options withLog(Consumer<String> lines) {
        return new Options(host, port, requestsPerSecond, publicUrl, tls, webhookHosts, new Log(lines, true), times);
    }

    public Options withTimes(Times other) {
        return new Options(host, port, requestsPerSecond, publicUrl, tls, webhookHosts, log, other);
    }
}
