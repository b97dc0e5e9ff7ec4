package dev.parley.registry.internal.http;

import dev.parley.internal.InputLimits;
import dev.parley.internal.http.ProblemDetails;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Authenticates each request, applies the size limits and calls its route, for the registry and {@code parley ui}. */
public final class RouteDispatcher {
    /** The request attribute that holds the {@link AuthenticatedCaller} after authentication. */
    public static final String CALLER_ATTRIBUTE = "parley.caller";

    /** The request attribute that holds the matched {@link HttpRoute}, if there is one. */
    public static final String ROUTE_ATTRIBUTE = "parley.route";

    /** Limits the total size of large bodies in progress, because a parsed body needs many times its size in memory. */
    private static final int MAX_BYTES_IN_PROGRESS = InputLimits.BODY_BYTES;

    private static final int SMALL_BODY_BYTES = 256 * 1024;
    private static final int WAIT_SECONDS = 20;

    private final List<HttpRoute> routes;
    private final BiFunction<AuthenticatedCaller, Context, ProjectContext> projects;
    private final Consumer<Throwable> errorListener;
    private final Semaphore bodyBudget = new Semaphore(MAX_BYTES_IN_PROGRESS, true);

    /** @param errorListener is called for each internal server error */
    public RouteDispatcher(
            List<HttpRoute> routes,
            BiFunction<AuthenticatedCaller, Context, ProjectContext> projects,
            Consumer<Throwable> errorListener) {
        this.routes = routes;
        this.projects = projects;
        this.errorListener = errorListener;
    }

    public void addTo(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = InputLimits.MEGABYTE;
        config.jetty.modifyHttpConfiguration(http -> http.setSendServerVersion(false));
        config.jetty.modifyServer(server -> server.setErrorHandler(new JettyErrorHandler()));
        config.routes.before(
                context -> context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-store"));
        config.routes.exception(
                HttpResponseException.class, (e, context) -> toProblem(e).sendTo(context));
        for (HttpRoute route : routes) {
            Handler handler = context -> dispatch(route, context);
            config.routes.addHttpHandler(HandlerType.findOrCreate(route.method()), route.path(), handler);
            // By default, Javalin responds to HEAD with 200, without authentication and without calling the route.
            if (route.method().equals("GET")) {
                config.routes.addHttpHandler(HandlerType.HEAD, route.path(), handler);
            }
        }
    }

    /** Sends a problem response for a request that Jetty or Javalin rejects before it reaches a route. */
    private static final class JettyErrorHandler implements Request.Handler {

        static HttpProblemException problemFor(int status) {
            return switch (status) {
                case 404 ->
                    HttpProblemException.notFound(
                            RegistryRefusedException.NO_ROUTE + " They are listed in /api/openapi.json.");
                case 405 -> new HttpProblemException(status, "wrong-method", "This path does not take that method.");
                case 413, 414, 431 ->
                    new HttpProblemException(status, "too-large", "The request is larger than the limit.");
                case 503 -> HttpProblemException.unavailable("The server is shutting down. Try again.");
                default ->
                    new HttpProblemException(
                            status, status < 500 ? "malformed" : "fault", "The request cannot be read.");
            };
        }

        @Override
        public boolean handle(Request request, Response response, Callback callback) {
            response.getHeaders().put(HttpHeader.CONTENT_TYPE, ProblemDetails.MEDIA_TYPE);
            response.write(
                    true, ByteBuffer.wrap(problemFor(response.getStatus()).toJson()), callback);
            return true;
        }
    }

    private void dispatch(HttpRoute route, Context context) {
        context.attribute(ROUTE_ATTRIBUTE, route);
        try {
            AuthenticatedCaller caller = route.authenticator().authenticate(context);
            route.scope().ifPresent(caller::require);
            context.attribute(CALLER_ATTRIBUTE, caller);
            int bytes = reserveBodyBytes(context, route);
            try {
                route.action().accept(new AuthorizedRequest(context, caller, projects.apply(caller, context)));
            } finally {
                bodyBudget.release(bytes);
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            route.authenticator().sendError(context, toProblem(failure));
        }
    }

    private int reserveBodyBytes(Context context, HttpRoute route) {
        long length = context.header("Transfer-Encoding") == null
                ? context.req().getContentLengthLong()
                : MAX_BYTES_IN_PROGRESS / 4;
        if (length > InputLimits.BODY_BYTES) {
            throw InputLimits.tooLarge(InputLimits.BODY_BYTES, "The body");
        }
        // An anonymous caller must not be able to use up the budget.
        if (length <= SMALL_BODY_BYTES || route.scope().isEmpty()) {
            return 0;
        }
        try {
            if (bodyBudget.tryAcquire((int) length, WAIT_SECONDS, TimeUnit.SECONDS)) {
                return (int) length;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new HttpProblemException(429, "too-frequent", "Too many large requests are in progress. Wait a second.");
    }

    private HttpProblemException toProblem(Throwable failure) {
        HttpProblemException problem = failure instanceof HttpResponseException rejection
                ? JettyErrorHandler.problemFor(rejection.getStatus())
                : HttpProblemException.of(failure);
        if (problem.status() >= 500) {
            errorListener.accept(failure);
        }
        return problem;
    }
}
