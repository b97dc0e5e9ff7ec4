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

/** Serves routes. Each request is let in, held to the limits and answered here, for the registry and {@code parley ui}. */
public final class Site {
    /** The attribute that holds a request's {@link Caller}, once it is let in. */
    public static final String CALLER = "parley.caller";

    /** The attribute that holds the {@link Route} of a request that has one. */
    public static final String ROUTE = "parley.route";

    /** A parsed body takes many times its size, so no more than this much of large ones is at work at once. */
    private static final int BYTES_AT_WORK = Limits.BODY_BYTES;

    private static final int SMALL_BYTES = 256 * 1024;
    private static final int WAIT_SECONDS = 20;

    private final List<Route> routes;
    private final BiFunction<Caller, Context, Store> stores;
    private final Consumer<Throwable> faults;
    private final Semaphore room = new Semaphore(BYTES_AT_WORK, true);

    /** @param faults hears of each failure that is the server's own */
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
            // Left alone, Javalin answers a HEAD with 200, and asks neither the door nor the route.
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
        // One who has no key must not be able to take the room.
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
        throw new Problem(429, "too-frequent", "Too many large requests are under way. Wait a second.");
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
