package dev.parley.registry.internal.dashboard;

import static dev.parley.registry.internal.dashboard.SessionAuthenticator.COOKIE;

import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.access.DashboardSessions;
import dev.parley.registry.internal.dashboard.page.DashboardCookies;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.SubmittedForm;
import dev.parley.registry.internal.http.AccessKeyAuthenticator;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sign-in and sign-out routes. An access key is exchanged for a session, so the browser never stores the key. */
record SignInRoutes(AccessKeyAuthenticator keys, DashboardSessions sessions) {
    private static final HtmlPageAuthenticator ANONYMOUS = context -> AuthenticatedCaller.ANONYMOUS;

    List<HttpRoute> routes(RequestAuthenticator auth) {
        return List.of(
                ANONYMOUS.openRoute("GET", "/sign-in", SignInRoutes::showForm),
                ANONYMOUS.openRoute("POST", "/sign-in", CsrfProtection.protect(this::signIn)),
                auth.route("POST", "/sign-out", AccessScope.READ, CsrfProtection.protect(this::signOut)));
    }

    private static void showForm(AuthorizedRequest request) {
        showForm(request.context(), 200, request.query("next").orElse("/"), "");
    }

    static void showForm(Context context, int status, String next, String error) {
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        }
        String target = DashboardLinks.safeRedirectTarget(next);
        PageRenderer.render(context.status(status), "signIn", Map.of("next", target, "error", error));
    }

    private void signIn(AuthorizedRequest request) {
        Context context = request.context();
        SubmittedForm form = SubmittedForm.of(context);
        try {
            AuthenticatedCaller caller = keys.applyRateLimit(keys.authenticateToken(form.text("key"), context));
            endSession(context);
            DashboardCookies.set(request, COOKIE, sessions.start(caller), DashboardSessions.LIFETIME);
            PageRenderer.redirect(context, form.text("next"));
        } catch (HttpProblemException problem) {
            showForm(context, problem.status(), form.text("next"), String.valueOf(problem.getMessage()));
        }
    }

    private void signOut(AuthorizedRequest request) {
        Context context = request.context();
        endSession(context);
        DashboardCookies.clear(context, COOKIE);
        PageRenderer.redirect(context, "/sign-in");
    }

    private void endSession(Context context) {
        Optional.ofNullable(context.cookie(COOKIE)).ifPresent(sessions::end);
    }
}
