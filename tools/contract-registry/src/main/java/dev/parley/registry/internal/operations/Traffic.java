package dev.parley.registry.internal.operations;

import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Site;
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
record Traffic(Log log, Metrics metrics) implements RequestLog {
    @Override
    public void log(Request request, Response response) {
        long nanos = System.nanoTime() - request.getBeginNanoTime();
        metrics.answered(Optional.ofNullable((Route) request.getAttribute(Site.ROUTE)), response.getStatus(), nanos);
        if (log.showsRequests()) {
            log.add(String.join(
                            " ",
                            Request.getRemoteAddr(request),
                            word(request.getMethod()),
                            word(request.getHttpURI().getPath()),
                            Integer.toString(response.getStatus()),
                            TimeUnit.NANOSECONDS.toMillis(nanos) + "ms")
                    + (request.getAttribute(Site.CALLER) instanceof Caller caller
                                    && !caller.keyId().isEmpty()
                            ? " key=" + caller.keyId() + " owner=" + Log.quoted(caller.owner())
                            : ""));
        }
    }

    private static String word(@Nullable String text) {
        return Text.shorten(Percent.encode(Objects.toString(text, "-"), "/%:@+,"), 300);
    }
}
