package dev.parley.registry.internal.dashboard;

import static dev.parley.registry.internal.access.AccessScope.READ;
import static dev.parley.registry.internal.dashboard.CsrfProtection.protect;

import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.DashboardSessions;
import dev.parley.registry.internal.dashboard.deploy.CanIDeployPage;
import dev.parley.registry.internal.dashboard.deploy.CompatibilityMatrixPage;
import dev.parley.registry.internal.dashboard.deploy.EnvironmentListPage;
import dev.parley.registry.internal.dashboard.deploy.EnvironmentPage;
import dev.parley.registry.internal.dashboard.graph.DependencyGraphPage;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.StaticAssets;
import dev.parley.registry.internal.dashboard.review.FixtureListPage;
import dev.parley.registry.internal.dashboard.review.FixturePage;
import dev.parley.registry.internal.dashboard.review.ReviewFormSubmission;
import dev.parley.registry.internal.dashboard.review.ReviewInboxPage;
import dev.parley.registry.internal.dashboard.services.DashboardSearchPage;
import dev.parley.registry.internal.dashboard.services.PublishedVersionPage;
import dev.parley.registry.internal.dashboard.services.ServiceListPage;
import dev.parley.registry.internal.dashboard.services.ServicePage;
import dev.parley.registry.internal.dashboard.services.VersionDiffPage;
import dev.parley.registry.internal.http.AccessKeyAuthenticator;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import dev.parley.registry.internal.http.RouteDispatcher;
import io.javalin.config.JavalinConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The routes of the dashboard. */
public final class DashboardRoutes {
    private DashboardRoutes() {}

    /** The routes for a registry. All except the sign-in page and the static files require a key. */
    public static List<HttpRoute> routes(AccessKeyAuthenticator keys, DashboardSessions sessions) {
        SessionAuthenticator authenticator = new SessionAuthenticator(keys, sessions);
        List<HttpRoute> routes = new ArrayList<>(pageRoutes(authenticator));
        routes.addAll(authenticator.routes());

        routes.addAll(StaticAssets.routes(RequestAuthenticator.ANONYMOUS));
        return routes;
    }
    /** Sends browsers an HTML page for an unknown URL. Other clients still get a JSON problem response. */
    public static void addNotFoundPage(JavalinConfig config) {
        config.routes.error(404, context -> {
            if (context.attribute(RouteDispatcher.ROUTE_ATTRIBUTE) == null
                    && Objects.toString(context.header("Accept"), "").startsWith("text/html")) {
                PageRenderer.showError(context, HttpProblemException.notFound("There is no page at this address."));
            }
        });
    }

    static List<HttpRoute> pageRoutes(RequestAuthenticator auth) {
        return List.of(
                page(auth, "/", "inbox", ReviewInboxPage::of),
                page(auth, "/fixtures", "fixtures", FixtureListPage::of),
                auth.route("GET", "/store/{service}/{kind}/{group}/{file}", READ, FixturePage::show),
                page(auth, "/services", "services", ServiceListPage::of),
                page(auth, "/service", "service", ServicePage::of),
                page(auth, "/version", "version", PublishedVersionPage::of),
                page(auth, "/diff", "diff", VersionDiffPage::of),
                page(auth, "/matrix", "matrix", CompatibilityMatrixPage::of),
                page(auth, "/environments", "environments", EnvironmentListPage::of),
                page(auth, "/environment", "environment", EnvironmentPage::of),
                page(auth, "/can-i-deploy", "decision", CanIDeployPage::of),
                page(auth, "/graph", "graph", DependencyGraphPage::of),
                page(auth, "/search", "search", DashboardSearchPage::of),
                auth.route("POST", "/review", AccessScope.APPROVE, protect(ReviewFormSubmission::handle)));
    }

    private static HttpRoute page(
            RequestAuthenticator auth, String path, String template, Function<DashboardPageRequest, Object> page) {
        return auth.route(
                "GET",
                path,
                READ,
                http -> PageRenderer.show(http, template, page.apply(new DashboardPageRequest(http))));
    }
}
