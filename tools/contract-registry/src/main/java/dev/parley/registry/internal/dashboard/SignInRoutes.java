package dev.parley.registry.internal.dashboard;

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
import java.util.Set;

/**
 * The sign-in and sign-out routes. Signing in exchanges an access key for a session, so the browser never stores the
 * key.
 */
record SignInRoutes(AccessKeyAuthenticator keys, DashboardSessions sessions) {
    private static final HtmlPageAuthenticator ANONYMOUS = context -> AuthenticatedCaller.ANONYMOUS;

    List<HttpRoute> routes(RequestAuthenticator authenticator) {
        return List.of(
                new HttpRoute(
                        "GET",
                        "/sign-in",
                        ANONYMOUS,
                        Set.of(),
                        request -> showForm(
                                request.context(), 200, request.query("next").orElse("/"), "")),
                new HttpRoute("POST", "/sign-in", ANONYMOUS, Set.of(), CsrfProtection.protect(this::signIn)),
                new HttpRoute(
                        "POST",
                        "/sign-out",
                        authenticator,
                        AccessScope.READ,
                        CsrfProtection.protect(request -> signOut(request.context()))));
    }

    static void showForm(Context context, int status, String next, String error) {
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        }
        PageRenderer.render(
                context.status(status),
                "signIn",
                Map.of("next", DashboardLinks.safeRedirectTarget(next), "complaint", error));
    }

    private void signIn(AuthorizedRequest request) {
        Context context = request.context();
        SubmittedForm form = SubmittedForm.of(context);
        try {
            AuthenticatedCaller caller = keys.applyRateLimit(keys.authenticateToken(form.text("key"), context));
            endSession(context);
            DashboardCookies.set(
                    request, SessionAuthenticator.COOKIE, sessions.start(caller), DashboardSessions.LIFETIME);
            PageRenderer.redirect(context, form.text("next"));
        } catch (HttpProblemException problem) {
            showForm(context, problem.status(), form.text("next"), String.valueOf(problem.getMessage()));
        }
    }

    private void signOut(Context context) {
        endSession(context);
        DashboardCookies.clear(context, SessionAuthenticator.COOKIE);
        PageRenderer.redirect(context, "/sign-in");
    }

    private void endSession(Context context) {
        Optional.ofNullable(context.cookie(SessionAuthenticator.COOKIE)).ifPresent(sessions::end);
    }
}
