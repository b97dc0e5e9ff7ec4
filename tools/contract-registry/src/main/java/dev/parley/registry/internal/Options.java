package dev.parley.registry.internal;

import dev.parley.internal.tls.ServerTls;
import dev.parley.registry.internal.operations.Log;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How a registry runs. Vary {@link #LOCAL} with the {@code with} methods.
 *
 * @param port 0 for any free one
 * @param requestsPerSecond what each key may send, over time
 * @param publicUrl how users reach it, if that is through a proxy
 * @param webhookHosts where webhooks may go: each a host, with its port unless that is the scheme's own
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
    /** On loopback, at any free port. It logs only its own faults. */
    public static final Options LOCAL = new Options("127.0.0.1", 0, 1_000);

    /**
     * Its time limits, which tests shorten.
     *
     * @param client for a request's head to arrive, and for any silence
     * @param receiver for a webhook's receiver to answer
     * @param firstRetry the pause after a delivery's first failure
     * @param renewal between two looks at the TLS files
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

    /** Every line goes there, those of requests too. */
    public Options withLog(Consumer<String> lines) {
        return new Options(host, port, requestsPerSecond, publicUrl, tls, webhookHosts, new Log(lines, true), times);
    }

    public Options withTimes(Times other) {
        return new Options(host, port, requestsPerSecond, publicUrl, tls, webhookHosts, log, other);
    }
}
