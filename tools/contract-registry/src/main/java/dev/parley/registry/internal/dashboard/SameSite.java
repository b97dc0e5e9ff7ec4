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

/** Tells the dashboard's own requests from those that another site made a browser send. */
final class SameSite {
    private SameSite() {}

    static Consumer<Visit> only(Consumer<Visit> action) {
        return visit -> {
            require(visit.context(), visit.store().location());
            action.accept(visit);
        };
    }

    /** Browsers say where a request comes from. What says nothing is no browser, and carries nobody else's cookie. */
    static void require(Context context, String publicUrl) {
        String site = context.header("Sec-Fetch-Site");
        String origin = context.header("Origin");
        // Browsers send the first only over TLS and to loopback.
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

    /** A form must carry what only a page of this session was given. */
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
