package dev.parley.registry.internal.dashboard;

import dev.parley.ParleyException;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.access.Tokens;
import dev.parley.registry.internal.dashboard.page.Assets;
import dev.parley.registry.internal.dashboard.page.Visitor;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Site;
import io.javalin.Javalin;
import io.javalin.util.JavalinBindException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Serves the dashboard of a local folder to the user of this machine. */
public final class LocalDashboard implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Javalin server;

    /**
     * Starts listening.
     *
     * @param user the name that approvals are recorded under
     * @param port 0 for any free port
     * @param faults is called for each internal error
     */
    public LocalDashboard(Store store, String user, int port, Consumer<Throwable> faults) {
        if (port < 0 || port > 65_535) {
            throw new ParleyException(
                    "There is no port " + port + ". Give one from 1 to 65535, or 0 for any free one.");
        }
        LocalDoor door = new LocalDoor(new Visitor(user, Tokens.random(16), Optional.of(store.location())));
        List<Route> routes = new ArrayList<>(Dashboard.pages(door));
        routes.addAll(Assets.routes(door));
        server = Javalin.create(config -> {
            new Site(routes, (caller, context) -> store, faults).addTo(config);
            Dashboard.addTo(config);
        });
        try {
            server.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            throw new ParleyException(
                    "Cannot listen on port " + port + ". Stop what uses it, or give another with --port.", e);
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
