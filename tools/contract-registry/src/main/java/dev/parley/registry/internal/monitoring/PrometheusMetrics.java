package dev.parley.registry.internal.monitoring;

import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** The Prometheus metrics of one server. No label value comes from a request, so the number of series is bounded. */
public final class PrometheusMetrics {

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram requests = Histogram.builder()
            .name("parley_http_request_duration_seconds")
            .help("The time from a request's first byte to the last byte of its response.")
            .labelNames("method", "route", "status")
            .classicOnly()
            .withoutExemplars()
            .register(registry);
    private final Counter attempts = Counter.builder()
            .name("parley_webhook_attempts_total")
            .help("Webhook delivery attempts, by the resulting state of the delivery.")
            .labelNames("state")
            .withoutExemplars()
            .register(registry);

    public PrometheusMetrics() {
        Runtime jvm = Runtime.getRuntime();
        gauge("parley_heap_used_bytes", "The heap in use.", () -> (double) (jvm.totalMemory() - jvm.freeMemory()));
        gauge("parley_heap_max_bytes", "The largest that the heap may grow.", () -> (double) jvm.maxMemory());
    }

    /** Registers a gauge whose value is read at each scrape. */
    public void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(callback -> callback.call(value.getAsDouble()))
                .register(registry);
    }

    public void recordWebhookAttempt(String state) {
        attempts.labelValues(state).inc();
    }

    public HttpRoute route(RequestAuthenticator authenticator) {
        return authenticator.route("GET", "/metrics", AccessScope.READ, this::scrape);
    }

    void recordResponse(Optional<HttpRoute> route, int status, long nanos) {
        String method = route.map(HttpRoute::method).orElse("none");
        String path = route.map(HttpRoute::path).orElse("none");
        requests.labelValues(method, path, Integer.toString(status)).observe(nanos / 1e9);
    }

    private void scrape(AuthorizedRequest request) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(text, registry.scrape());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        request.context().contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
    }
}
