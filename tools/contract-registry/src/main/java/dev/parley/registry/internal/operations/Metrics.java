package dev.parley.registry.internal.operations;

import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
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
public final class Metrics {
    private static final String NONE = "none";

    private final PrometheusRegistry all = new PrometheusRegistry();
    private final Histogram requests = Histogram.builder()
            .name("parley_http_request_duration_seconds")
            .help("The time from a request's first byte to the last byte of its response.")
            .labelNames("method", "route", "status")
            .classicOnly()
            .withoutExemplars()
            .register(all);
    private final Counter attempts = Counter.builder()
            .name("parley_webhook_attempts_total")
            .help("Webhook delivery attempts, by the resulting state of the delivery.")
            .labelNames("state")
            .withoutExemplars()
            .register(all);

    public Metrics() {
        Runtime jvm = Runtime.getRuntime();
        gauge("parley_heap_used_bytes", "The heap in use.", () -> (double) (jvm.totalMemory() - jvm.freeMemory()));
        gauge("parley_heap_max_bytes", "The largest that the heap may grow.", () -> (double) jvm.maxMemory());
    }

    /** Registers a gauge whose value is read at each scrape. */
    public void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(into -> into.call(value.getAsDouble()))
                .register(all);
    }

    public void attempted(String state) {
        attempts.labelValues(state).inc();
    }

    public Route route(Door door) {
        return new Route("GET", "/metrics", door, Scope.READ, this::scrape);
    }

    void answered(Optional<Route> route, int status, long nanos) {
        requests.labelValues(
                        route.map(Route::method).orElse(NONE),
                        route.map(Route::path).orElse(NONE),
                        Integer.toString(status))
                .observe(nanos / 1e9);
    }

    private void scrape(Visit visit) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(text, all.scrape());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        visit.context().contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
    }
}
