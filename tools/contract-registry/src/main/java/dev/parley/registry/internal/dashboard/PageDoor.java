package dev.parley.registry.internal.dashboard;

import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Problem;
import io.javalin.http.Context;

/** A door that words its refusals as pages. */
interface PageDoor extends Door {
    @Override
    default void refuse(Context context, Problem problem) {
        Screen.refuse(context, problem);
    }
}
