package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.access.Sessions;
import dev.parley.registry.internal.dashboard.deploy.DecisionPage;
import dev.parley.registry.internal.dashboard.deploy.EnvironmentPage;
import dev.parley.registry.internal.dashboard.deploy.EnvironmentsPage;
import dev.parley.registry.internal.dashboard.deploy.MatrixPage;
import dev.parley.registry.internal.dashboard.graph.GraphPage;
import dev.parley.registry.internal.dashboard.page.Assets;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.review.FixturePage;
import dev.parley.registry.internal.dashboard.review.FixturesPage;
import dev.parley.registry.internal.dashboard.review.InboxPage;
import dev.parley.registry.internal.dashboard.review.Review;
import dev.parley.registry.internal.dashboard.services.DiffPage;
import dev.parley.registry.internal.dashboard.services.SearchPage;
import dev.parley.registry.internal.dashboard.services.ServicePage;
import dev.parley.registry.internal.dashboard.services.ServicesPage;
import dev.parley.registry.internal.dashboard.services.VersionPage;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.KeyDoor;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Site;
import dev.parley.registry.internal.http.Visit;
import io.javalin.config.JavalinConfig;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The routes of the dashboard. */
public final class Dashboard {
    private Dashboard() {}

    /** The routes for a registry. All except the sign-in page and the static files require a key. */
    public static List<Route> routes(KeyDoor keys, Sessions sessions) {
        SessionDoor door = new SessionDoor(keys, sessions);
        List<Route> routes = new ArrayList<>(pages(door));
        routes.addAll(new SignIn(keys, sessions).routes(door));
        routes.addAll(Assets.routes(Door.OPEN));
        return routes;
    }

    /** Sends browsers an HTML page for an unknown URL. Other clients still get a JSON problem response. */
    public static void addTo(JavalinConfig config) {
        config.routes.error(404, context -> {
            if (context.attribute(Site.ROUTE) == null
                    && Objects.toString(context.header("Accept"), "").startsWith("text/html")) {
                Screen.refuse(context, Problem.notFound("There is no page at this address."));
            }
        });
    }

    static List<Route> pages(Door door) {
        Map<String, Consumer<Visit>> pages = new LinkedHashMap<>();
        pages.put("/", InboxPage::show);
        pages.put("/fixtures", FixturesPage::show);
        pages.put("/store/{service}/{kind}/{group}/{file}", FixturePage::show);
        pages.put("/services", ServicesPage::show);
        pages.put("/service", ServicePage::show);
        pages.put("/version", VersionPage::show);
        pages.put("/diff", DiffPage::show);
        pages.put("/matrix", MatrixPage::show);
        pages.put("/environments", EnvironmentsPage::show);
        pages.put("/environment", EnvironmentPage::show);
        pages.put("/can-i-deploy", DecisionPage::show);
        pages.put("/graph", GraphPage::show);
        pages.put("/search", SearchPage::show);
        List<Route> routes = new ArrayList<>();
        pages.forEach((path, page) -> routes.add(new Route("GET", path, door, Scope.READ, page)));
        routes.add(new Route("POST", "/review", door, Scope.APPROVE, SameSite.only(Review::take)));
        return routes;
    }
}
