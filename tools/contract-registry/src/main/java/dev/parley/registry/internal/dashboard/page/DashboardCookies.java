package dev.parley.registry.internal.dashboard.page;

import dev.parley.registry.internal.http.AuthorizedRequest;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.stream.Stream;

/** Sets and clears cookies that scripts cannot read (HttpOnly) and that other sites' forms do not send (SameSite). */
public final class DashboardCookies {
    private DashboardCookies() {}

    /** Uses SameSite=Lax, so that a link in a build log opens its page. This is safe because a GET changes nothing. */
    public static void set(AuthorizedRequest request, String name, String value, Duration maxAge) {
        String secure = usesTls(request) ? "; Secure" : "";
        send(request.context(), name + "=" + value + "; Max-Age=" + maxAge.toSeconds() + secure);
    }

    public static void clear(Context context, String name) {
        send(context, name + "=; Max-Age=0");
    }

    private static void send(Context context, String cookie) {
        context.res().addHeader("Set-Cookie", cookie + "; Path=/; HttpOnly; SameSite=Lax");
    }

    /** A proxy may have terminated TLS. In that case the Origin header of a browser's form still shows https. */
    private static boolean usesTls(AuthorizedRequest request) {
        return Stream.of(request.store().location(), request.context().header("Origin"))
                .anyMatch(url -> url != null && url.startsWith("https:"));
    }
}
