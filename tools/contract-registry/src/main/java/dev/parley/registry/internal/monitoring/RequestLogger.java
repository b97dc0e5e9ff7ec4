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

/** Logs each request and records it in the metrics. It never logs the query, headers or body, which may be secret. */
public record RequestLogger(ServerLog log, PrometheusMetrics metrics) implements RequestLog {
    @Override
    public void log(Request request, Response response) {
        long nanos = System.nanoTime() - request.getBeginNanoTime();
        HttpRoute route = (HttpRoute) request.getAttribute(RouteDispatcher.ROUTE_ATTRIBUTE);
        metrics.recordResponse(Optional.ofNullable(route), response.getStatus(), nanos);
        if (log.logsRequests()) {
            String target = escape(request.getMethod()) + " "
                    + escape(request.getHttpURI().getPath());
            String outcome = response.getStatus() + " " + TimeUnit.NANOSECONDS.toMillis(nanos) + "ms";
            Object caller = request.getAttribute(RouteDispatcher.CALLER_ATTRIBUTE);
            String key = caller instanceof AuthenticatedCaller known
                            && !known.keyId().isEmpty()
                    ? " key=" + known.keyId() + " owner=" + ServerLog.quoted(known.owner())
                    : "";
            log.info(Request.getRemoteAddr(request) + " " + target + " " + outcome + key);
        }
    }

    private static String escape(@Nullable String text) {
        return Text.shorten(PercentEncoding.encode(Objects.toString(text, "-"), "/%:@+,"), 300);
    }
}
