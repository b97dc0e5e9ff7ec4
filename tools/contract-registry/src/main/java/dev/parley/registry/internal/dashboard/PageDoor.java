package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Problem;
import io.javalin.http.Context;

/** An authenticator that sends errors as HTML pages. */
interface PageDoor extends Door {
    @Override
    default void refuse(Context context, Problem problem) {
        Screen.refuse(context, problem);
    }
}
