package dev.parley.registry.internal.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.registry.internal.dashboard.page.DashboardUser;
import dev.parley.registry.internal.dashboard.page.SubmittedForm;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.Set;
import java.util.function.Consumer;

/** Protects the dashboard against cross-site request forgery (CSRF). */
final class CsrfProtection {
    private CsrfProtection() {}

    static Consumer<AuthorizedRequest> protect(Consumer<AuthorizedRequest> action) {
        return request -> {
            requireSameOrigin(request.context(), request.store().location());
            action.accept(request);
        };
    }

    /** Browsers name the request's origin. A request without one is not a browser's, so it has no victim's cookie. */
    static void requireSameOrigin(Context context, String publicUrl) {
        String site = context.header("Sec-Fetch-Site");
        String origin = context.header("Origin");
        // Browsers send Sec-Fetch-Site only over TLS and to loopback.
        boolean isSameOrigin = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null
                        || origin.equalsIgnoreCase(publicUrl)
                        || origin.replaceFirst("^https?://", "").equalsIgnoreCase(context.header("Host"));
        if (!isSameOrigin) {
            throw new HttpProblemException(
                    403,
                    "cross-site",
                    "This request came from another site, so nothing was done. Open the dashboard by its own address.");
        }
    }

    /** A form must include the token that only this session's pages contain. */
    static void requireToken(Context context, DashboardUser user) {
        if (!isFormSubmission(context)) {
            return;
        }
        byte[] sent = SubmittedForm.of(context).text("token").getBytes(UTF_8);
        if (!MessageDigest.isEqual(sent, user.formToken().getBytes(UTF_8))) {
            String message =
                    "This form is from an earlier session, so nothing was done. Reload the page, and send it again.";
            throw new HttpProblemException(403, "stale-form", message);
        }
    }

    static boolean isFormSubmission(Context context) {
        return !Set.of("GET", "HEAD").contains(context.req().getMethod());
    }
}
