package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Sessions;
import dev.parley.registry.internal.access.Tokens;
import dev.parley.registry.internal.dashboard.page.Links;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Visitor;
import dev.parley.registry.internal.http.KeyDoor;
import dev.parley.registry.internal.http.Problem;
import io.javalin.http.Context;
import java.util.Objects;
import java.util.Optional;

/** Authenticates a browser by its session cookie, and a script by its access key. */
record SessionDoor(KeyDoor keys, Sessions sessions) implements PageDoor {
    static final String COOKIE = "parley_session";

    @Override
    public Caller admit(Context context) {

        String session = Objects.toString(context.cookie(COOKIE), "");
        Optional<Caller> holder = session.isEmpty() ? Optional.empty() : sessions.holderOf(session);
        if (holder.isEmpty()) {
            Caller caller = keys.admit(context);
            new Visitor(caller.owner(), "", Optional.empty()).enter(context);
            return caller;
        }
        Caller caller = keys.counted(holder.get());
        Visitor visitor = new Visitor(caller.owner(), Tokens.hash("form " + session), Optional.empty());
        visitor.enter(context);
        SameSite.requireToken(context, visitor);
        return caller;
    }

    /** On a 401, shows the sign-in form, which then returns to the requested page. */
    @Override
    public void refuse(Context context, Problem problem) {
        if (problem.status() != 401) {
            Screen.refuse(context, problem);
        } else if (SameSite.isForm(context)) {
            SignIn.ask(context, 401, "/", "You are not signed in, so nothing was changed.");
        } else {
            SignIn.ask(context, 401, Links.here(context), "");
        }
    }
}
