package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.DashboardSessions;
import dev.parley.registry.internal.dashboard.deploy.CanIDeployPage;
import dev.parley.registry.internal.dashboard.deploy.CompatibilityMatrixPage;
import dev.parley.registry.internal.dashboard.deploy.EnvironmentListPage;
import dev.parley.registry.internal.dashboard.deploy.EnvironmentPage;
import dev.parley.registry.internal.dashboard.graph.DependencyGraphPage;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.StaticAssets;
import dev.parley.registry.internal.dashboard.review.FixtureListPage;
import dev.parley.registry.internal.dashboard.review.FixturePage;
import dev.parley.registry.internal.dashboard.review.ReviewFormSubmission;
import dev.parley.registry.internal.dashboard.review.ReviewInboxPage;
import dev.parley.registry.internal.dashboard.services.PublishedVersionPage;
import dev.parley.registry.internal.dashboard.services.SearchPage;
import dev.parley.registry.internal.dashboard.services.ServiceListPage;
import dev.parley.registry.internal.dashboard.services.ServicePage;
import dev.parley.registry.internal.dashboard.services.VersionDiffPage;
import dev.parley.registry.internal.http.AccessKeyAuthenticator;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import dev.parley.registry.internal.http.RouteDispatcher;
import io.javalin.config.JavalinConfig;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The routes of the dashboard. */
public final class DashboardRoutes {
    private DashboardRoutes() {}

    /** The routes for a registry. All except the sign-in page and the static files require a key. */
    public static List<HttpRoute> routes(AccessKeyAuthenticator keys, DashboardSessions sessions) {
        SessionAuthenticator authenticator = new SessionAuthenticator(keys, sessions);
        List<HttpRoute> routes = new ArrayList<>(pageRoutes(authenticator));
        routes.addAll(new SignInRoutes(keys, sessions).routes(authenticator));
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

    static List<HttpRoute> pageRoutes(RequestAuthenticator authenticator) {
        Map<String, Consumer<AuthorizedRequest>> pages = new LinkedHashMap<>();
        pages.put("/", ReviewInboxPage::show);
        pages.put("/fixtures", FixtureListPage::show);
        pages.put("/store/{service}/{kind}/{group}/{file}", FixturePage::show);
        pages.put("/services", ServiceListPage::show);
        pages.put("/service", ServicePage::show);
        pages.put("/version", PublishedVersionPage::show);
        pages.put("/diff", VersionDiffPage::show);
        pages.put("/matrix", CompatibilityMatrixPage::show);
        pages.put("/environments", EnvironmentListPage::show);
        pages.put("/environment", EnvironmentPage::show);
        pages.put("/can-i-deploy", CanIDeployPage::show);
        pages.put("/graph", DependencyGraphPage::show);
        pages.put("/search", SearchPage::show);
        List<HttpRoute> routes = new ArrayList<>();
        pages.forEach((path, page) -> routes.add(new HttpRoute("GET", path, authenticator, AccessScope.READ, page)));
        routes.add(new HttpRoute(
                "POST",
                "/review",
                authenticator,
                AccessScope.APPROVE,
                CsrfProtection.protect(ReviewFormSubmission::handle)));
        return routes;
    }
}
