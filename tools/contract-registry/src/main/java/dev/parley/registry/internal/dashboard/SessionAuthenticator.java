package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.access.DashboardSessions;
import dev.parley.registry.internal.access.SecretTokens;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.DashboardUser;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.http.AccessKeyAuthenticator;
import dev.parley.registry.internal.http.HttpProblemException;
import io.javalin.http.Context;
import java.util.Objects;
import java.util.Optional;

/** Authenticates a browser by its session cookie, and a script by its access key. */
record SessionAuthenticator(AccessKeyAuthenticator keys, DashboardSessions sessions) implements HtmlPageAuthenticator {
    static final String COOKIE = "parley_session";

    @Override
    public AuthenticatedCaller authenticate(Context context) {

        String session = Objects.toString(context.cookie(COOKIE), "");
        Optional<AuthenticatedCaller> sessionCaller =
                session.isEmpty() ? Optional.empty() : sessions.authenticate(session);
        if (sessionCaller.isEmpty()) {
            AuthenticatedCaller caller = keys.authenticate(context);
            new DashboardUser(caller.owner(), "", Optional.empty()).attachTo(context);
            return caller;
        }
        AuthenticatedCaller caller = keys.applyRateLimit(sessionCaller.get());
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
            SignInRoutes.showForm(context, 401, "/", "You are not signed in, so nothing was changed.");
        } else {
            SignInRoutes.showForm(context, 401, DashboardLinks.currentUrl(context), "");
        }
    }
}
