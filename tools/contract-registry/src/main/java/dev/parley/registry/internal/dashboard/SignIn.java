package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.access.Sessions;
import dev.parley.registry.internal.dashboard.page.Cookies;
import dev.parley.registry.internal.dashboard.page.Form;
import dev.parley.registry.internal.dashboard.page.Links;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.KeyDoor;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The sign-in and sign-out routes. Signing in exchanges an access key for a session, so the browser never stores the
 * key.
 */
record SignIn(KeyDoor keys, Sessions sessions) {
    private static final PageDoor ANYONE = context -> Caller.NOBODY;

    List<Route> routes(Door door) {
        return List.of(
                new Route(
                        "GET",
                        "/sign-in",
                        ANYONE,
                        Set.of(),
                        visit -> ask(visit.context(), 200, visit.query("next").orElse("/"), "")),
                new Route("POST", "/sign-in", ANYONE, Set.of(), SameSite.only(this::signIn)),
                new Route("POST", "/sign-out", door, Scope.READ, SameSite.only(visit -> signOut(visit.context()))));
    }

    static void ask(Context context, int status, String next, String complaint) {
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        }
        Screen.render(context.status(status), "signIn", Map.of("next", Links.local(next), "complaint", complaint));
    }

    private void signIn(Visit visit) {
        Context context = visit.context();
        Form form = Form.of(context);
        try {
            Caller caller = keys.counted(keys.holderOf(form.text("key"), context));
            endSession(context);
            Cookies.set(visit, SessionDoor.COOKIE, sessions.start(caller), Sessions.LIFE);
            Screen.goTo(context, form.text("next"));
        } catch (Problem refusal) {
            ask(context, refusal.status(), form.text("next"), String.valueOf(refusal.getMessage()));
        }
    }

    private void signOut(Context context) {
        endSession(context);
        Cookies.clear(context, SessionDoor.COOKIE);
        Screen.goTo(context, "/sign-in");
    }

    private void endSession(Context context) {
        Optional.ofNullable(context.cookie(SessionDoor.COOKIE)).ifPresent(sessions::end);
    }
}
