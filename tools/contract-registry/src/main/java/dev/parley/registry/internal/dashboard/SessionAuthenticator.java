package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.access.DashboardSessions;
import dev.parley.registry.internal.access.SecretTokens;
import dev.parley.registry.internal.dashboard.page.DashboardCookies;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.DashboardUser;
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
import java.util.Objects;
import java.util.Optional;

/** Signs users in and out. An access key is exchanged for a session, so the browser never stores the key. */
record SessionAuthenticator(AccessKeyAuthenticator keys, DashboardSessions sessions) implements RequestAuthenticator {
    private static final String COOKIE = "parley_session";
    private static final HtmlPageAuthenticator ANONYMOUS = context -> AuthenticatedCaller.ANONYMOUS;

    List<HttpRoute> routes() {
        return List.of(
                ANONYMOUS.openRoute("GET", "/sign-in", SessionAuthenticator::showForm),
                ANONYMOUS.openRoute("POST", "/sign-in", CsrfProtection.protect(this::signIn)),
                route("POST", "/sign-out", AccessScope.READ, CsrfProtection.protect(this::signOut)));
    }

    private static void showForm(AuthorizedRequest request) {
        showForm(request.context(), request.query("next").orElse("/"), "");
    }

    private static void showForm(Context context, String next, String error) {
        String target = DashboardLinks.safeRedirectTarget(next);
        PageRenderer.render(context, "signIn", Map.of("next", target, "error", error));
    }

    /** Authenticates a browser by its session cookie, and a script by its access key. */
    @Override
    public AuthenticatedCaller authenticate(Context context) {
        String session = Objects.toString(context.cookie(COOKIE), "");
        Optional<AuthenticatedCaller> signedIn = session.isEmpty() ? Optional.empty() : sessions.authenticate(session);
        if (signedIn.isEmpty()) {
            AuthenticatedCaller caller = keys.authenticate(context);
            new DashboardUser(caller.owner(), "", Optional.empty()).attachTo(context);
            return caller;
        }
        AuthenticatedCaller caller = keys.applyRateLimit(signedIn.get());
        DashboardUser user = new DashboardUser(caller.owner(), SecretTokens.hash("form " + session), Optional.empty());
        user.attachTo(context);
        CsrfProtection.requireToken(context, user);
        return caller;
    }

    /** On a 401, shows the sign-in form, which then returns to the requested page. */
    @Override
    public void sendError(Context context, HttpProblemException problem) {
        if (problem.status() != 401) {
            PageRenderer.showError(context, problem);
        } else if (CsrfProtection.isFormSubmission(context)) {
            showForm(problem.applyStatus(context), "/", "You are not signed in, so nothing was changed.");
        } else {
            showForm(problem.applyStatus(context), DashboardLinks.currentUrl(context), "");
        }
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
            showForm(problem.applyStatus(context), form.text("next"), String.valueOf(problem.getMessage()));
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
