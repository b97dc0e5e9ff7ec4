package dev.parley.registry.internal.dashboard;

import dev.parley.ParleyException;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.access.SecretTokens;
import dev.parley.registry.internal.dashboard.page.DashboardUser;
import dev.parley.registry.internal.dashboard.page.StaticAssets;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RouteDispatcher;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.util.JavalinBindException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Serves the dashboard of a local folder to the user of this machine. */
public final class LocalDashboardServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Javalin server;

    /** Listens on the port, or any free one for 0. Approvals name the user. Internal errors go to the listener. */
    public LocalDashboardServer(ProjectContext project, String user, int port, Consumer<Throwable> errorListener) {
        if (port < 0 || port > 65_535) {
            throw new ParleyException(
                    "There is no port " + port + ". Give one from 1 to 65535, or 0 for any free one.");
        }
        Store store = StoreFactory.open(project);
        DashboardUser local = new DashboardUser(user, SecretTokens.random(16), Optional.of(store.location()));
        LocalUserAuthenticator authenticator = new LocalUserAuthenticator(local);
        List<HttpRoute> routes = new ArrayList<>(DashboardRoutes.pageRoutes(authenticator));
        routes.addAll(StaticAssets.routes(authenticator));
        server = Javalin.create(config -> {
            new RouteDispatcher(routes, (caller, context) -> project.withStore(store), errorListener).addTo(config);
            DashboardRoutes.addNotFoundPage(config);
        });
        try {
            server.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            String advice = "Stop what uses it, or give another with the option \"port\".";
            throw new ParleyException("Cannot listen on port " + port + ". " + advice, e);
        }
    }

    /** Accepts this machine's user without a key, and rejects requests that other sites send through the user's browser. */
    private record LocalUserAuthenticator(DashboardUser user) implements HtmlPageAuthenticator {
        /** Any other host name that resolves to loopback indicates DNS rebinding. */
        private static final Pattern LOCAL_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

        @Override
        public AuthenticatedCaller authenticate(Context context) {
            if (!LOCAL_HOST
                    .matcher(Objects.toString(context.header("Host"), ""))
                    .matches()) {
                throw new HttpProblemException(
                        403,
                        "wrong-host",
                        "This dashboard is available only at localhost or 127.0.0.1. To share one, run `parley serve`.");
            }
            CsrfProtection.requireSameOrigin(context, "");
            user.attachTo(context);
            CsrfProtection.requireToken(context, user);
            return AuthenticatedCaller.trusted(user.name());
        }
    }

    public int port() {
        return server.port();
    }

    public String url() {
        return "http://" + LOOPBACK + ":" + port();
    }

    @Override
    public void close() {
        server.stop();
    }
}
