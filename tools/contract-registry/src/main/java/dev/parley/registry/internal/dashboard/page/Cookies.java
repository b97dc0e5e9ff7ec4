package dev.parley.registry.internal.dashboard.page;

import dev.parley.registry.internal.http.Visit;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.stream.Stream;

/** Cookies that no script reads, and that another site's forms do not carry. */
public final class Cookies {
    private Cookies() {}

    /** They are Lax, so that a link in a build's log opens its page. No page changes anything by being opened. */
    public static void set(Visit visit, String name, String value, Duration life) {
        send(
                visit.context(),
                name + "=" + value + "; Max-Age=" + life.toSeconds() + (isUnderTls(visit) ? "; Secure" : ""));
    }

    public static void clear(Context context, String name) {
        send(context, name + "=; Max-Age=0");
    }

    private static void send(Context context, String cookie) {
        context.res().addHeader("Set-Cookie", cookie + "; Path=/; HttpOnly; SameSite=Lax");
    }

    /** A proxy may have ended the TLS. A browser's form then still says so in its origin. */
    private static boolean isUnderTls(Visit visit) {
        return Stream.of(visit.store().location(), visit.context().header("Origin"))
                .anyMatch(url -> url != null && url.startsWith("https:"));
    }
}
