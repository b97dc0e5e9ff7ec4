package dev.parley.registry.internal.monitoring;

import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RouteDispatcher;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;

/**
 * Logs each request and records it in the metrics. The query, headers and body are never logged, because they may
 * contain secrets.
 */
public record RequestLogger(ServerLog log, PrometheusMetrics metrics) implements RequestLog {
    @Override
    public void log(Request request, Response response) {
        long nanos = System.nanoTime() - request.getBeginNanoTime();
        metrics.recordResponse(
                Optional.ofNullable((HttpRoute) request.getAttribute(RouteDispatcher.ROUTE_ATTRIBUTE)),
                response.getStatus(),
                nanos);
        if (log.logsRequests()) {
            log.info(String.join(
                            " ",
                            Request.getRemoteAddr(request),
                            escape(request.getMethod()),
                            escape(request.getHttpURI().getPath()),
                            Integer.toString(response.getStatus()),
                            TimeUnit.NANOSECONDS.toMillis(nanos) + "ms")
                    + (request.getAttribute(RouteDispatcher.CALLER_ATTRIBUTE) instanceof AuthenticatedCaller caller
                                    && !caller.keyId().isEmpty()
                            ? " key=" + caller.keyId() + " owner=" + ServerLog.quoted(caller.owner())
                            : ""));
        }
    }

    private static String escape(@Nullable String text) {
        return Text.shorten(PercentEncoding.encode(Objects.toString(text, "-"), "/%:@+,"), 300);
    }
}
