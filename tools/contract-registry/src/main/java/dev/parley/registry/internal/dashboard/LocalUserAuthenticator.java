package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.dashboard.page.DashboardUser;
import dev.parley.registry.internal.http.HttpProblemException;
import io.javalin.http.Context;
import java.util.Objects;
import java.util.regex.Pattern;

/** Accepts this machine's user without a key, and rejects requests that other sites send through the user's browser. */
record LocalUserAuthenticator(DashboardUser user) implements HtmlPageAuthenticator {
    /** Any other host name that resolves to loopback indicates DNS rebinding. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    @Override
    public AuthenticatedCaller authenticate(Context context) {
        if (!LOOPBACK.matcher(Objects.toString(context.header("Host"), "")).matches()) {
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
