package dev.parley.registry.internal.dashboard.page;

import dev.parley.registry.internal.http.Visit;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.stream.Stream;

/** Sets and clears cookies that scripts cannot read (HttpOnly) and that other sites' forms do not send (SameSite). */
public final class Cookies {
    private Cookies() {}

    /** Uses SameSite=Lax, so that a link in a build log opens its page. This is safe because a GET changes nothing. */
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

    /** A proxy may have terminated TLS. In that case the Origin header of a browser's form still shows https. */
    private static boolean isUnderTls(Visit visit) {
        return Stream.of(visit.store().location(), visit.context().header("Origin"))
                .anyMatch(url -> url != null && url.startsWith("https:"));
    }
}
