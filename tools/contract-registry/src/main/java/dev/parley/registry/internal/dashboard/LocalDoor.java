package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.dashboard.page.Visitor;
import dev.parley.registry.internal.http.Problem;
import io.javalin.http.Context;
import java.util.Objects;
import java.util.regex.Pattern;

/** Accepts this machine's user without a key, and rejects requests that other sites send through the user's browser. */
record LocalDoor(Visitor user) implements PageDoor {
    /** Any other host name that resolves to loopback indicates DNS rebinding. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    @Override
    public Caller admit(Context context) {
        if (!LOOPBACK.matcher(Objects.toString(context.header("Host"), "")).matches()) {
            throw new Problem(
                    403,
                    "wrong-host",
                    "This dashboard is available only at localhost or 127.0.0.1. To share one, run `parley serve`.");
        }
        SameSite.require(context, "");
        user.enter(context);
        SameSite.requireToken(context, user);
        return Caller.trusted(user.name());
    }
}
