package dev.parley.registry.internal.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.registry.internal.dashboard.page.Form;
import dev.parley.registry.internal.dashboard.page.Visitor;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.Set;
import java.util.function.Consumer;

/** Protects the dashboard against cross-site request forgery (CSRF). */
final class SameSite {
    private SameSite() {}

    static Consumer<Visit> only(Consumer<Visit> action) {
        return visit -> {
            require(visit.context(), visit.store().location());
            action.accept(visit);
        };
    }

    /**
     * Browsers send a header that names the request's origin. A request without one is not from a browser, so it cannot
     * carry another user's cookie.
     */
    static void require(Context context, String publicUrl) {
        String site = context.header("Sec-Fetch-Site");
        String origin = context.header("Origin");
        // Browsers send Sec-Fetch-Site only over TLS and to loopback.
        boolean isOwn = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null
                        || origin.equalsIgnoreCase(publicUrl)
                        || origin.replaceFirst("^https?://", "").equalsIgnoreCase(context.header("Host"));
        if (!isOwn) {
            throw new Problem(
                    403,
                    "cross-site",
                    "This request came from another site, so nothing was done. Open the dashboard by its own address.");
        }
    }

    /** A form must include the token that only this session's pages contain. */
    static void requireToken(Context context, Visitor visitor) {
        if (isForm(context)
                && !MessageDigest.isEqual(
                        Form.of(context).text("token").getBytes(UTF_8),
                        visitor.formToken().getBytes(UTF_8))) {
            throw new Problem(
                    403,
                    "stale-form",
                    "This form is from an earlier session, so nothing was done. Reload the page, and send it again.");
        }
    }

    static boolean isForm(Context context) {
        return !Set.of("GET", "HEAD").contains(context.req().getMethod());
    }
}
