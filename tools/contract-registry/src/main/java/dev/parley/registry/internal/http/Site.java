package dev.parley.registry.internal.http;

import dev.parley.internal.Limits;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.access.Caller;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Authenticates each request, applies the size limits and calls its route. The registry and {@code parley ui} both use
 * it.
 */
public final class Site {
    /** The request attribute that holds the {@link Caller} after authentication. */
    public static final String CALLER = "parley.caller";

    /** The request attribute that holds the matched {@link Route}, if there is one. */
    public static final String ROUTE = "parley.route";

    /**
     * Limits the total size of the large bodies in progress, because a parsed body needs many times its size in memory.
     */
    private static final int BYTES_AT_WORK = Limits.BODY_BYTES;

    private static final int SMALL_BYTES = 256 * 1024;
    private static final int WAIT_SECONDS = 20;

    private final List<Route> routes;
    private final BiFunction<Caller, Context, Store> stores;
    private final Consumer<Throwable> faults;
    private final Semaphore room = new Semaphore(BYTES_AT_WORK, true);

    /** @param faults is called for each internal server error */
    public Site(List<Route> routes, BiFunction<Caller, Context, Store> stores, Consumer<Throwable> faults) {
        this.routes = routes;
        this.stores = stores;
        this.faults = faults;
    }

    public void addTo(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = Limits.MEGABYTE;
        config.jetty.modifyHttpConfiguration(http -> http.setSendServerVersion(false));
        config.jetty.modifyServer(server -> server.setErrorHandler(new EarlyErrors()));
        config.routes.before(
                context -> context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-store"));
        config.routes.exception(
                HttpResponseException.class,
                (failure, context) -> problem(failure).sendTo(context));
        for (Route route : routes) {
            Handler handler = context -> serve(route, context);
            config.routes.addHttpHandler(HandlerType.findOrCreate(route.method()), route.path(), handler);
            // By default, Javalin responds to HEAD with 200, without authentication and without calling the route.
            if (route.method().equals("GET")) {
                config.routes.addHttpHandler(HandlerType.HEAD, route.path(), handler);
            }
        }
    }

    private void serve(Route route, Context context) {
        context.attribute(ROUTE, route);
        try {
            Caller caller = route.admit(context);
            context.attribute(CALLER, caller);
            int bytes = reserve(context, route);
            try {
                route.action().accept(new Visit(context, caller, stores.apply(caller, context)));
            } finally {
                room.release(bytes);
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            route.door().refuse(context, problem(failure));
        }
    }

    private int reserve(Context context, Route route) {
        long length =
                context.header("Transfer-Encoding") == null ? context.req().getContentLengthLong() : BYTES_AT_WORK / 4;
        if (length > Limits.BODY_BYTES) {
            throw Limits.tooLarge(Limits.BODY_BYTES, "The body");
        }
        // An anonymous caller must not be able to use up the budget.
        if (length <= SMALL_BYTES || route.scopes().isEmpty()) {
            return 0;
        }
        try {
            if (room.tryAcquire((int) length, WAIT_SECONDS, TimeUnit.SECONDS)) {
                return (int) length;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Problem(429, "too-frequent", "Too many large requests are in progress. Wait a second.");
    }

    private Problem problem(Throwable failure) {
        Problem problem = failure instanceof HttpResponseException refusal
                ? EarlyErrors.of(refusal.getStatus())
                : Problem.of(failure);
        if (problem.status() >= 500) {
            faults.accept(failure);
        }
        return problem;
    }
}
